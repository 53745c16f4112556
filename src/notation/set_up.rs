//! The statements that come before the words in a session: making the free group, naming its generators, and imports.

use super::{
    ErrorKind, Note,
    brackets::{Found, ends_entry, whole_arguments},
    dialect::Dialect,
    error::excerpt,
    expansion::Measured,
    generators::is_reserved,
    names::group_name,
    parser::Parser,
    scanner::{Fault, Scanner},
    scope::{Name, Scope, Value, spelled},
};

const COMMANDS: [&str; 5] = ["AssignGeneratorVariables(", "LoadPackage(", "using ", "import ", "from "];
/// The equals sign of such a statement is looked for no further than this.
const MAX_LEFT_SIDE_LENGTH: usize = 200;
/// Only so many groups are remembered, so that looking for one takes constant time.
const GROUPS_KEPT: usize = 16;

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn names_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_in_name(c)).filter(|name| !name.is_empty())
}

/// The text, if it is letters with an optional index.
pub(super) fn as_name(text: &str) -> Option<Name<'_>> {
    let mut scanner = Scanner::new(text);
    let name = (scanner.take_while(char::is_alphabetic), scanner.index());
    scanner.peek().is_none().then_some(name)
}

/// Passes the rest of a statement: up to a semicolon, or a line end outside brackets.
fn rest_of_statement(scanner: &mut Scanner) {
    let mut depth = 0;
    loop {
        let piece = scanner.take_while(|c| c != ';' && c != '\n');
        depth += piece.matches(['(', '[', '<']).count() as i64 - piece.matches([')', ']', '>']).count() as i64;
        if depth <= 0 || !scanner.eat("\n") {
            return;
        }
    }
}

/// What the right side of a statement of set-up does.
enum Right<'a> {
    /// `FreeGroup("a", "b")`, with its arguments.
    FreeGroup(&'a str),
    /// `gens(F)` or `F.gens()`, with the group's name.
    Generators(&'a str),
    /// `F/…`, `quo<F | …` or `Group<a, b | …`, with the text before the bar. The relators come next.
    Quotient { generators: &'a str, closing: &'static str },
}

impl<'a> Right<'a> {
    fn read(scanner: &mut Scanner<'a>, scope: &Scope) -> Option<Self> {
        let head = scanner.take_while(is_in_name);
        if scope.has_group(head) && scope.get(head).is_none() {
            if scanner.eat_after_space("/") {
                return Some(Self::Quotient { generators: "", closing: "" });
            }
            let lists_generators = [".gens()", ".generators()", ".generators"].iter().any(|method| scanner.eat(method));
            return lists_generators.then_some(Self::Generators(head));
        }
        match head {
            "FreeGroup" | "free_group" => whole_arguments(scanner).map(Self::FreeGroup),
            "gens" | "GeneratorsOfGroup" => whole_arguments(scanner).map(|group| Self::Generators(group.trim())),
            "Group" => {
                scanner.pass("<")?;
                let generators = scanner.take_while(|c| is_in_name(c) || c == ',' || c == ' ');
                scanner.pass("|").map(|()| Self::Quotient { generators, closing: ">" })
            }
            "quo" => {
                let closing = scanner.pass("<").map(|()| ">").or_else(|| scanner.pass("(").map(|()| ")"))?;
                scope.has_group(group_name(scanner)).then_some(())?;
                scanner.pass("|").or_else(|| scanner.pass(",")).map(|()| Self::Quotient { generators: "", closing })
            }
            _ => None,
        }
    }
}

impl<'a> Parser<'a> {
    /// Skips a statement of set-up, and says whether there was one.
    pub fn skip_set_up(&mut self) -> Result<bool, Fault> {
        let start = self.scanner.position;
        let mut ahead = self.scanner;
        if is_command(ahead) {
            rest_of_statement(&mut self.scanner);
            self.note_set_up(start);
        } else {
            let Some(left) = left_side(&mut ahead) else { return Ok(false) };
            let Some(right) = Right::read(&mut ahead, self.scope) else { return Ok(false) };
            self.scanner = ahead;
            self.note_set_up(start);
            self.name_group(left, &right).ok_or_else(|| ahead.fault_since(start, ErrorKind::UnclearGenerators))?;
            if let Right::Quotient { closing, .. } = right {
                self.check_relators(closing)?;
            }
            if !ends_entry(self.scanner) {
                self.scanner.skip_space();
                return Err(self.unexpected());
            }
        }
        Ok(true)
    }

    fn note_set_up(&mut self, start: usize) {
        self.notes.add(Note::SetUp(excerpt(self.scanner.since(start))));
        self.alphabet.dialect.learn(program_of(self.scanner.since(start)));
        self.scope.dialect = self.alphabet.dialect;
    }

    /// Takes in the names on the left: the group's, unless the right side only lists generators, and then theirs.
    fn name_group(&mut self, left: &'a str, right: &Right<'a>) -> Option<()> {
        let mut on_the_left = names_in(left);
        if let Right::Generators(group) = *right {
            (group.chars().all(is_in_name) && self.is_group(group)).then_some(())?;
        } else {
            let group = on_the_left.next()?;
            self.scope.forget(group);
            self.scope.groups.insert(0, group.to_owned());
            self.scope.groups.truncate(GROUPS_KEPT);
        }
        let variables = Vec::from_iter(on_the_left);
        let on_the_right = match *right {
            Right::FreeGroup(_) if variables.len() > 1 => Vec::new(),
            Right::FreeGroup(arguments) => arguments.split(['"', '\'']).skip(1).step_by(2).flat_map(names_in).collect(),
            Right::Quotient { generators, .. } => names_in(generators).collect(),
            Right::Generators(_) => Vec::new(),
        };
        self.name_generators(&on_the_right)?;
        if variables.len() > 1 { self.name_generators(&variables) } else { Some(()) }
    }

    /// The words are read in Thompson's F, which would be the wrong group if a relator did not hold there.
    fn check_relators(&mut self, closing: &str) -> Result<(), Fault> {
        loop {
            let start = self.scanner.skip_space().position;
            let mut relators = Found::default();
            self.entry(&mut relators)?;
            let value = if self.scanner.eat_after_space("=") { self.product()? } else { Measured::default() };
            self.expand(start, |expander| {
                let value = expander.element(&value.word)?;
                for relator in &relators.words {
                    (expander.element(relator)? == value).then_some(()).ok_or(ErrorKind::FailingRelator)?;
                }
                Ok(())
            })?;
            if self.scanner.pass(",").is_none() {
                let is_closed = closing.is_empty() || self.scanner.eat_after_space(closing);
                return if is_closed { Ok(()) } else { Err(self.unexpected()) };
            }
        }
    }

    /// `None` if the names could be taken in two ways, as x1 and x2 could.
    fn name_generators(&mut self, generators: &[&'a str]) -> Option<()> {
        let names: Vec<Name> = generators.iter().map(|&text| as_name(text)).collect::<Option<_>>()?;
        let is_own_name = |(place, name): (usize, &Name)| *name == ("x", Some(&*place.to_string()));
        if names.iter().enumerate().all(is_own_name) || generators == ["f1", "f2"] {
            return Some(());
        }
        let [first, second] = names[..] else { return None };
        if first == second || names.iter().any(|&name| is_reserved(name)) {
            return None;
        }
        if generators == ["a", "b"] && !self.scope.has_names() {
            return Some(());
        }
        for (index, name) in [(0, first), (1, second)] {
            self.scope.define(&spelled(name), Value::Element(Measured::generator(index, 1).ok()?)).ok()?;
        }
        self.notes.add(Note::NamedGenerators(excerpt(generators[0]), excerpt(generators[1])));
        Some(())
    }
}

/// Magma stands for GAP too, unless the text shows which it is.
fn program_of(statement: &str) -> Dialect {
    match statement {
        _ if statement.contains(":=") => Dialect::Magma,
        _ if statement.starts_with(char::is_uppercase) && !statement.contains(['=', '.']) => Dialect::Gap,
        _ if statement.starts_with("using ") || ["free_group(", "quo("].iter().any(|call| statement.contains(call)) => {
            Dialect::Julia
        }
        _ => Dialect::Sage,
    }
}

fn is_command(mut scanner: Scanner) -> bool {
    if COMMANDS.iter().any(|command| scanner.eat(command)) {
        return true;
    }
    scanner.take_while(is_in_name);
    scanner.eat(".inject_variables(")
}

/// Passes `F<a, b> :=` or `a, b =`, and gives what stands before the sign.
pub(super) fn left_side<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let rest = scanner.rest();
    let mut nearby = rest.char_indices().take(MAX_LEFT_SIDE_LENGTH);
    let left = &rest[..nearby.find(|&(_, c)| !is_in_name(c) && !".<>,() ".contains(c))?.0];
    scanner.position += left.len();
    scanner.pass(":=").or_else(|| scanner.pass("=")).map(|()| left)
}
