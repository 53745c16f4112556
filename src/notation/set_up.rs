//! The statements that come before the words in a session: making the free group, naming its generators, and imports.

use super::{
    ErrorKind, Note,
    dialect::Dialect,
    error::excerpt,
    expansion::Measured,
    generators::is_reserved,
    parser::Parser,
    scanner::{Fault, Scanner},
    scope::{Name, Scope, Value, spelled},
};

const COMMANDS: [&str; 5] = ["AssignGeneratorVariables(", "LoadPackage(", "using ", "import ", "from "];
/// What makes a group, or lists its generators.
const MAKERS: [&str; 6] = ["FreeGroup", "free_group", "Group", "quo", "gens", "GeneratorsOfGroup"];
/// The equals sign of such a statement is looked for no further than this.
const LONGEST_LEFT_SIDE: usize = 200;
/// Only so many groups are remembered, so that looking for one takes constant time.
const GROUPS_KEPT: usize = 16;

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn names_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_in_name(c)).filter(|name| !name.is_empty())
}

/// Passes the rest of a statement: up to a semicolon, or a line end outside brackets.
fn rest_of_statement<'a>(scanner: &mut Scanner<'a>) -> &'a str {
    let start = scanner.position;
    let mut depth = 0;
    loop {
        let piece = scanner.take_while(|c| c != ';' && c != '\n');
        depth += piece.matches(['(', '[', '<']).count() as i64 - piece.matches([')', ']', '>']).count() as i64;
        if depth <= 0 || !scanner.eat("\n") {
            return scanner.since(start);
        }
    }
}

impl<'a> Parser<'a> {
    /// Skips a statement of set-up, and says whether there was one.
    pub fn skip_set_up(&mut self) -> Result<bool, Fault> {
        let start = self.scanner.position;
        let mut ahead = self.scanner;
        let generators = if is_command(ahead) {
            rest_of_statement(&mut ahead);
            Vec::new()
        } else {
            let Some(generators) = group_statement(&mut ahead, self.scope) else { return Ok(false) };
            generators
        };
        self.alphabet.dialect.learn(program_of(ahead.since(start)));
        self.scope.dialect = self.alphabet.dialect;
        self.notes.add(Note::SetUp(excerpt(ahead.since(start))));
        self.scanner = ahead;
        self.name_generators(&generators).ok_or_else(|| ahead.fault_since(start, ErrorKind::UnclearGenerators))?;
        Ok(true)
    }

    /// `None` if the names could be taken in two ways, as x1 and x2 could.
    fn name_generators(&mut self, generators: &[&'a str]) -> Option<()> {
        let as_name = |text: &'a str| -> Option<Name<'a>> {
            let mut scanner = Scanner::new(text);
            let name = (scanner.take_while(char::is_alphabetic), scanner.index());
            scanner.peek().is_none().then_some(name)
        };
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
        _ if statement.starts_with("using ") || statement.contains("free_group(") => Dialect::Julia,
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

/// Passes a statement such as `F<a, b> := FreeGroup(2)` or `G := F/[…]`, and gives the names of its generators.
fn group_statement<'a>(scanner: &mut Scanner<'a>, scope: &mut Scope) -> Option<Vec<&'a str>> {
    let rest = scanner.rest();
    let mut nearby = rest.char_indices().take(LONGEST_LEFT_SIDE);
    let left = &rest[..nearby.find(|&(_, c)| !is_in_name(c) && !".<>,() ".contains(c))?.0];
    scanner.position += left.len();
    scanner.pass(":=").or_else(|| scanner.pass("="))?;
    let head = scanner.take_while(is_in_name);
    let is_known_group = scope.groups.iter().any(|group| group == head);
    let lists_generators = head == "gens" || (is_known_group && (scanner.eat(".gens(") || scanner.eat(".generators")));
    let is_made = MAKERS.contains(&head) && scanner.skip_space().sees(|c| c == '(' || c == '<');
    (is_made || lists_generators || (is_known_group && scanner.eat_after_space("/"))).then_some(())?;

    let right = rest_of_statement(scanner);
    let mut on_the_left = names_in(left);
    if !lists_generators {
        let group = on_the_left.next()?;
        scope.forget(group);
        scope.groups.insert(0, group.to_owned());
        scope.groups.truncate(GROUPS_KEPT);
    }
    let variables = Vec::from_iter(on_the_left);
    let quoted = right.split(['"', '\'']).skip(1).step_by(2).flat_map(names_in);
    Some(if variables.len() > 1 { variables } else { quoted.collect() })
}
