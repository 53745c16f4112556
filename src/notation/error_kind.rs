//! Each kind of refusal, with its cause and its hint in words.

use super::{MAX_DEPTH, MAX_ELEMENTS, MAX_LETTERS, MAX_NAME_LETTERS, MAX_TEXT_BYTES};
use crate::group::TreePairError;

/// Why a text was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each kind is explained once, by its message")]
pub enum ErrorKind {
    UnexpectedCharacter,
    UnknownCommand,
    UnknownGenerator,
    UnknownFunction,
    OtherGroup,
    MissingFactor,
    MissingIndex,
    FlattenedPower,
    LeadingZero,
    MixedCaseX,
    NoSuchNumberedGenerator,
    StrayNumber,
    MissingExponent,
    FractionalExponent,
    AmbiguousExponent,
    AmbiguousQuotient,
    UnclosedBracket,
    UnopenedBracket,
    WrongArgumentCount,
    BadListEntry,
    BadTreePair(TreePairError),
    PermutedLeaves,
    ReservedName,
    NameTooLong,
    RedefinedPartner,
    SeveralElements,
    TooManyLetters,
    TooMuchExpansion,
    TooDeep,
    TextTooLong,
    BadArithmetic,
    BadIndex,
    IndexedLetter,
    SplitPower,
    TouchingHash,
    BareIntegerList,
    AmbiguousPairs,
    AmbiguousExponentList,
    AmbiguousBar,
    AmbiguousBrackets,
    AmbiguousCapitals,
    AmbiguousNumbering,
    AmbiguousLines,
    AmbiguousEquals,
    AmbiguousDefinitionEnd,
    Subgroup,
    FailingRelator,
    UnlistedName,
    SubscriptedName,
    RefusedDefinition,
    ListAsFactor,
    RelationAsGenerators,
    UnclearGenerators,
    Empty,
    LostValue,
    NoElement,
    Relation,
    SeveralRelations,
    TooManyElements,
    BadCoordinate,
    NotDyadic,
    WrongEnds,
    NotIncreasing,
    /// The slope, unless it is too long to print.
    BadSlope(Option<String>),
    /// An address that no leaf covers.
    MissingLeaf(String),
    /// A leaf that is equal to this one, or above it.
    OverlappingLeaves(String),
    RotatedLeaves,
    BadLeafOrder,
    NotBinary,
    UnorderedTrees,
    BadForests,
    FormulaByCases,
    UnknownAction,
    OtherSignature,
    BadRule,
    FigureWithoutLink,
    DamagedFigureLink,
    SeveralFigures,
    UnfinishedDrawing,
}

impl ErrorKind {
    /// Whether the text has several meanings, and not none.
    pub(super) fn is_ambiguity(&self) -> bool {
        use ErrorKind::*;
        matches!(
            self,
            LeadingZero
                | MixedCaseX
                | AmbiguousExponent
                | AmbiguousQuotient
                | AmbiguousBar
                | AmbiguousBrackets
                | AmbiguousLines
                | AmbiguousNumbering
                | AmbiguousCapitals
                | UnorderedTrees
                | AmbiguousEquals
                | AmbiguousDefinitionEnd
                | AmbiguousExponentList
        )
    }
}

const KEEP_ORDER: &str = "an element of F sends its first leaf to the first, its second to the second, and so on";

/// The cause and the hint. `place` is the part of the text that is at fault.
pub(super) fn explain(kind: &ErrorKind, place: &str) -> (String, String) {
    use ErrorKind::*;
    let pair = |cause: &str, hint: &str| (cause.to_owned(), hint.to_owned());
    match kind {
        UnexpectedCharacter => pair(
            &format!("“{place}” has no meaning here"),
            match place {
                "~" | "!" => "for an inverse, write x0^-1",
                "=" => "write a relation as ab = ba, or a name as g = x0 x1, outside any brackets",
                "," => "a comma belongs in a commutator, as in [x0, x1], or between the elements of a list",
                _ => "write a word like x0^2 x1^-1",
            },
        ),
        UnknownCommand => pair(&format!("unknown LaTeX command {place}"), "remove it, or write out what it stands for"),
        UnknownGenerator => pair(
            &format!("unknown generator {place}"),
            "use x0, x1, x2, … or a and b, or name it first, as in g = x0 x1; g^2",
        ),
        UnknownFunction => pair(
            &format!("unknown function {place}"),
            "write out its result as a word; the functions that are read are Comm, Inverse, conj and One",
        ),
        OtherGroup => pair(
            &format!("{place} is not of the group that the rest of the text is in"),
            "write it as a word in that group's generators",
        ),
        MissingFactor => pair("something is missing here", "add a generator such as x0, or 1 for the identity"),
        MissingIndex => pair(&format!("{place} has no index"), "write x0, x1, x2, …"),
        FlattenedPower => pair(
            &format!("x has no index in {place}; a paste has probably flattened a power"),
            "put the index first: x-10 from a PDF is x0^-1",
        ),
        LeadingZero => pair(
            &format!("the index in {place} has a leading zero"),
            "if a paste has flattened a power, put back the ^: x02 could be x0^2 or x2",
        ),
        MixedCaseX => pair(
            "this mixes x and X, which some tools use for the inverse",
            "use one of them throughout, and write an inverse as x0^-1",
        ),
        NoSuchNumberedGenerator => pair(
            &format!("there is no {place}: F has two generators, numbered 1 and 2"),
            "they count from 1, as in GAP and Magma; to count from 0, write x0, x1, x2, …",
        ),
        StrayNumber => pair(
            &format!("the number {place} belongs to nothing"),
            "write a power as a^2, a list in brackets as [1, -2], or a tree pair as 10100 -> 11000",
        ),
        MissingExponent => pair("the exponent is missing", "add an integer, as in x0^-2, or a word, as in x1^x0"),
        FractionalExponent => pair(&format!("the exponent {place} is not an integer"), "use a whole number"),
        AmbiguousExponent => {
            pair("it is not clear where this exponent ends", "add brackets: (g^h)^2 or g^(h^2), (g^h) k or g^(h k)")
        }
        AmbiguousQuotient => pair("it is not clear where this divisor ends", "write g/(h k) or g/h * k"),
        UnclosedBracket => pair(&format!("the bracket {place} is never closed"), "add the matching closing bracket"),
        UnopenedBracket => pair(&format!("the bracket {place} closes nothing"), "remove it, or open it earlier"),
        WrongArgumentCount => {
            pair(&format!("{place} has the wrong number of arguments"), "write Comm(g, h) or Inverse(g)")
        }
        BadListEntry => pair(
            &format!("{place} is not a letter: these lists count from 1, and F has two generators"),
            "use 1 for x0, 2 for x1, and -1 and -2 for their inverses",
        ),
        BadTreePair(error) => pair(
            &error.to_string(),
            "write two trees with equally many leaves in preorder, 1 for a caret and 0 for a leaf: 10100 -> 11000",
        ),
        PermutedLeaves => pair("this permutes the leaves, so it is in V, and not in T or F", KEEP_ORDER),
        ReservedName => {
            pair(&format!("{place} already has a meaning, so it cannot be a name"), "choose a name such as g or w1")
        }
        NameTooLong => pair(
            &format!("this name is past the limit of {MAX_NAME_LETTERS} letters"),
            "choose a shorter one; for a relation, write ==",
        ),
        RedefinedPartner => pair(
            &format!("{place} is unclear, because the same letter in the other case is a name here"),
            "write the name with ^-1, or name both",
        ),
        SeveralElements => pair(
            "this is a second element, and only one is wanted here",
            "give one, or remove the comma or semicolon for their product; thompson show and the page's Word take lists",
        ),
        TooManyLetters => pair(
            &format!("this is past the size limit of {MAX_LETTERS} letters in x0 and x1"),
            "use smaller exponents or indices",
        ),
        TooMuchExpansion => pair(
            "the names and brackets together expand past the size limit",
            "remove long definitions or brackets that are not needed",
        ),
        TooDeep => {
            pair(&format!("brackets nest more than {MAX_DEPTH} deep"), "name the inner parts, as in g = x0 x1; g^2")
        }
        TextTooLong => {
            pair(&format!("the text is past the size limit of {MAX_TEXT_BYTES} bytes"), "write runs as powers")
        }
        BadArithmetic => pair(
            &format!("{place} is not clear as arithmetic"),
            "use whole numbers with + - * / ^ and brackets, as in x0^{2*(4-1)}",
        ),
        BadIndex => pair(&format!("the index in {place} is not one of 0, 1, 2, …"), "for an inverse, write x1^-1"),
        IndexedLetter => pair(
            &format!("there is no {place}: the generators are x0 and x1, or a and b with no index"),
            "write x0, x1, x2, …, or a^2 for a power",
        ),
        SplitPower => pair(
            &format!("a paste from a PDF may have flattened a power into {place}"),
            "put back the ^, with the index first: x2 above 0 is x0^2; or remove the number if it is a page's or a line's",
        ),
        TouchingHash => pair(
            "a # that touches a word is a commutator in nvTrees, and a comment elsewhere",
            "write the commutator as [x0, x1], or put a space before the comment",
        ),
        BareIntegerList => pair(
            "a list of signed integers needs brackets",
            "write letters as [1, -2, 1], or leaf addresses as 0, 10, 11 -> 00, 01, 1",
        ),
        AmbiguousPairs => pair(
            "this may be pairs of an index and an exponent, or a commutator of lists of letters",
            "write powers as x0^2 x1 or [1 => 2, 2 => 1], or the commutator as Comm([1, 2], [2, 1])",
        ),
        AmbiguousExponentList => pair(
            &format!("{place} may be letters, or generators and exponents as in GAP's ExtRepOfObj"),
            "write letters as (1, 2, 2, -1), or generators and exponents as [1 => 2, 2 => -1]",
        ),
        AmbiguousBar => {
            pair("a bar over x1 may be its inverse, or x1 x0^-1 as Guba writes it", "write out the one that you mean")
        }
        AmbiguousBrackets => pair(
            if place.starts_with('(') {
                "this may be a commutator, as Magma writes one, or a list, as Sage prints one"
            } else {
                "this may be a commutator, or a list as GAP and Sage print one"
            },
            "write a commutator as Comm(g, h), and a list as {g, h}",
        ),
        AmbiguousLines => pair(
            "these lines or cells may be one product, or a list",
            "join them into one line for a product, or put commas between them for a list",
        ),
        AmbiguousEquals => pair(
            "this may give the name a new meaning, or state a relation",
            "write := for a definition, and == for a relation",
        ),
        AmbiguousDefinitionEnd => pair(
            "the definition may end with its line, or go on in the next",
            "end it with a semicolon, or join the lines",
        ),
        Subgroup => pair(
            &format!("{} starts a subgroup, which is read only where generators are asked for", place.trim_end()),
            "write words in the generators of F, or name the subgroup's first, as in g = x0 x1; h = x1^2; g h",
        ),
        FailingRelator => pair(
            &format!("not all of {place} holds in Thompson's F, so this is another group"),
            "remove this statement to read the words in F",
        ),
        UnlistedName => pair(
            &format!("it is not clear which names are generators, besides or instead of {place}"),
            "end with the list of generators, as in g = x0 x1; h = g^2; g, h",
        ),
        SubscriptedName => {
            pair(&format!("{place} is one element, so it has no entries"), "for a product, put a * before the bracket")
        }
        RefusedDefinition => pair(
            &format!("the line that defines {place} was refused, so its meaning is not known"),
            "mend that line first",
        ),
        AmbiguousCapitals => pair(
            "a capital is inverted here, so A and B may be the generators, and not the inverses of a and b",
            "write small letters, or set the capitals to generators or inverses (--capitals on the command line)",
        ),
        AmbiguousNumbering => pair(
            &format!("{place} depends on the program, since Sage counts generators from 0, and GAP and Magma from 1"),
            "write x0 and x1, or start the text with the program's prompt",
        ),
        ListAsFactor => {
            pair(&format!("{place} is a list here, so it cannot be part of a word"), "write a commutator as Comm(g, h)")
        }
        RelationAsGenerators => {
            pair("this is a relation, and generators are wanted here", "list them with commas, as in x0, x1, x2")
        }
        UnclearGenerators => pair(
            &format!("it is not clear which generators of F are named in {place}"),
            "name two, such as a and b, or name x0, x1, x2, … in that order; or remove this statement",
        ),
        Empty => pair("there is no word here", "the identity is written 1"),
        LostValue => {
            pair(&format!("{place} is what a spreadsheet writes for a value that it has lost"), "mend the cell")
        }
        NoElement => pair("this only sets up a group, and gives no element", "add a word, such as F.1*F.2^-1"),
        Relation => pair(
            "this is a relation, and one element is wanted here",
            "give one side, or u v^-1 for u = v; thompson show and the page's Word check relations",
        ),
        SeveralRelations => pair(
            "a relation must stand alone, and this is more",
            "check one at a time, or put one on each line for thompson show --each",
        ),
        TooManyElements => pair(
            &format!("this is past the size limit of {MAX_ELEMENTS} elements and {} letters in all", 2 * MAX_LETTERS),
            "put one on each line for thompson show --each",
        ),
        BadCoordinate => pair(
            &format!("“{place}” is not a point and its image"),
            "write exact fractions, as in (1/2, 1/4); if a spreadsheet has made dates of them, import them as text",
        ),
        NotDyadic => pair(
            &format!("the breakpoint {place} is not dyadic, so this map is not in F"),
            "each denominator must be a power of 2, and no decimal may be rounded",
        ),
        WrongEnds => pair(
            &format!("a map in F runs from (0, 0) to (1, 1), and {place} does not fit that"),
            "give the breakpoints on [0, 1], not on the line, and include both ends",
        ),
        NotIncreasing => pair(
            &format!("the map does not rise in {place}, so it is not in F"),
            "list the points from left to right; their images must rise too",
        ),
        BadSlope(slope) => pair(
            &format!("the slope {} is not a power of 2, so this map is not in F", slope.as_deref().unwrap_or("here")),
            "between neighbouring points the slope must be one of …, 1/4, 1/2, 1, 2, 4, …; is a point missing?",
        ),
        MissingLeaf(address) => pair(
            &format!("no leaf covers the address {address}, so these are not the leaves of a tree"),
            "list every leaf of both trees, with 0 for left and 1 for right",
        ),
        OverlappingLeaves(other) => pair(
            &format!("the leaf {place} overlaps the leaf {other}, so these are not the leaves of a tree"),
            "no address may be the start of another in the same tree",
        ),
        RotatedLeaves => pair("this permutes the leaves cyclically, so it is in T and V, and not in F", KEEP_ORDER),
        BadLeafOrder => pair("this does not number each leaf once", "list the leaves as 1 2 3 …, or write id"),
        NotBinary => pair(
            "this is not a binary tree: each pair of brackets must hold two parts",
            "write a leaf as o, and a caret as (left right): (o(oo)) -> ((oo)o)",
        ),
        UnorderedTrees => pair(
            "this is a tree pair, but it does not say which tree is the range",
            "write domain -> range, as in (o(oo)) -> ((oo)o)",
        ),
        BadForests => pair(
            "this is not a forest diagram: it needs two forests with equally many leaves, and one p in each",
            "write the trees in preorder with dots between them, and the top forest first: p100,p0.0",
        ),
        FormulaByCases => pair(
            "a map's formula by cases is not read",
            "give its breakpoints, as in (0, 0) (1/2, 1/4) (3/4, 1/2) (1, 1)",
        ),
        UnknownAction => pair(
            "the column “action” does not say left or right, so it is not known on which side this map acts",
            "write left or right in it, or remove the column",
        ),
        OtherSignature => pair(
            &format!("{place} is another Higman–Thompson group's signature, so this is not in F"),
            "an element of F has the signature (2,1) -> (2,1)",
        ),
        FigureWithoutLink => pair(
            "this figure has no link in it, and a drawing is not read",
            "keep the comments at the top of TikZ, and the desc of SVG; or type the word",
        ),
        DamagedFigureLink => pair(
            "the link in this figure is damaged, or from a later version",
            "give the file as it was saved, with the link on one line",
        ),
        UnfinishedDrawing => pair(
            "this figure's trees have unequal numbers of leaves, so it is no element",
            "drop it on the page, and finish it there",
        ),
        SeveralFigures => pair("this is a second figure", "give one figure at a time"),
        BadRule => pair(
            "a rule of the .aut file is missing or unclear here",
            "give as many rules as the first line says, each like x1 a2 a1 -> x1 a1 a2, with no L",
        ),
    }
}
