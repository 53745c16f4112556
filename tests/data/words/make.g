# Prints three words of a free group in the ways that GAP prints words. README.md says how to run it.
F := FreeGroup(2);;
g := F.1;; h := F.2;;
long := Product([1 .. 14], n -> g^(n * (-1)^n) * h^(13 - 2 * n));;
words := [long, g * h^-1, Comm(long, h)^2 * g^1234];;
for width in [20, 47, 80] do
  SizeScreen([width, 24]);
  name := Concatenation("gap-", String(width));
  PrintTo(Concatenation(name, "-word.txt"), long, "\n");
  PrintTo(Concatenation(name, "-lines.txt"), words[1], "\n", words[2], "\n", words[3], "\n");
  PrintTo(Concatenation(name, "-list.txt"), words, "\n");
  PrintTo(Concatenation(name, "-letters.txt"), LetterRepAssocWord(long), "\n");
od;
# The same words with no line broken, from their generators and exponents.
unbroken := OutputTextFile("gap-unbroken.txt", false);;
SetPrintFormattingStatus(unbroken, false);
for word in words do
  for i in [1 .. NumberSyllables(word)] do
    AppendTo(unbroken, "x", GeneratorSyllable(word, i) - 1, "^", ExponentSyllable(word, i), " ");
  od;
  AppendTo(unbroken, "\n");
od;
CloseStream(unbroken);
QUIT;
