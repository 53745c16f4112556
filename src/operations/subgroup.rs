//! What can be said of the subgroup that some elements generate.

use super::{Cell, Context, Given, Job, Need, Operation, Record, Refusal, Remarks, Value, context::within_limit};
use crate::{
    cayley::MAX_LENGTH,
    dynamics::TooLarge,
    group::{Element, Fraction},
    notation::Wanted,
    subgroups::{Reach, Subgroup, Verdict},
};

/// For the folding, and for the fixed set of one generator.
const BYTES_PER_LEAF: u64 = 600;
/// A longer list is cut short in text for people.
const MAX_ITEMS_SHOWN: usize = 60;

pub struct ExamineSubgroup {
    pub generators: Given<Vec<Element>>,
    pub contains: Option<Given<Element>>,
    pub effort: Effort,
    /// The generators of another subgroup, whose closure is to be compared.
    pub versus: Option<Given<Vec<Element>>>,
}

/// How long to look for a word.
#[derive(Clone, Copy)]
pub enum Effort {
    Fixed(Reach),
    /// Up to so many letters, in all the memory that is free.
    Letters(usize),
}

pub struct SubgroupReport {
    pub subgroup: Subgroup,
    pub fixed: Result<Vec<[Fraction; 2]>, TooLarge>,
    pub membership: Option<Membership>,
    pub closures: Option<Closures>,
}

pub struct Membership(pub Verdict);

/// For each way round, a generator of one subgroup that is outside the other's closure.
pub struct Closures {
    outside_this: Option<usize>,
    outside_other: Option<usize>,
}

impl Remarks {
    /// Repeats and the identity are kept, since they change no answer about a subgroup.
    pub fn subgroup(
        &mut self,
        argument: &str,
        given: Given<Vec<Element>>,
        context: &Context,
    ) -> Result<Subgroup, Refusal> {
        Ok(match given {
            Given::Text(text) => {
                let list = self.read(argument, &text, Wanted::Generators, context.settings)?;
                Subgroup::new(list.words().iter().map(Element::from))
            }
            Given::Value(elements) => Subgroup::new(elements),
        })
    }
}

impl Effort {
    pub fn of(within: Option<usize>) -> Self {
        within.map_or(Self::Fixed(Reach::USUAL), Self::Letters)
    }

    pub fn reach(self, context: &Context) -> Result<Reach, Refusal> {
        match self {
            Self::Fixed(reach) => Ok(reach),
            Self::Letters(letters) => within_limit("length", letters, MAX_LENGTH)
                .map(|()| Reach { letters, bytes: context.room.left(1).map_or(u64::MAX, |(bytes, _)| bytes) }),
        }
    }
}

impl Operation for ExamineSubgroup {
    type Answer = SubgroupReport;

    fn plan(self, context: &Context) -> Result<Job<SubgroupReport>, Refusal> {
        let mut remarks = Remarks::default();
        let subgroup = remarks.subgroup("generators", self.generators, context)?;
        let element = self.contains.map(|given| remarks.element("element", given, context)).transpose()?;
        let other = self.versus.map(|given| remarks.subgroup("other generators", given, context)).transpose()?;
        let reach = self.effort.reach(context)?;
        let all = subgroup.generators().iter().chain(&element).chain(other.iter().flat_map(Subgroup::generators));
        let need = Need::shared(BYTES_PER_LEAF * all.map(|element| element.leaf_count() as u64).sum::<u64>());
        let job = Job::new(context, "this subgroup".to_owned(), need, move |control| {
            Ok(SubgroupReport {
                fixed: subgroup.fixed_set(),
                membership: element.map(|g| subgroup.membership(&g, reach, control)).transpose()?.map(Membership),
                closures: other.map(|other| Closures::new(&subgroup, &other)),
                subgroup,
            })
        });
        Ok(job.with(remarks))
    }
}

impl Membership {
    pub fn answer(&self) -> &'static str {
        self.0.is_member().map_or("unknown", |is_member| if is_member { "yes" } else { "no" })
    }
}

impl Record for Membership {
    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        let word = if let Verdict::Word(word) = &self.0 { Some(word) } else { None };
        let letters = word.map(|word| word.letters().iter().map(|&letter| Cell::Small(letter.into())).collect());
        vec![
            ("contains", Value::Cell(Cell::text(self.answer()))),
            ("in_closure", Value::Cell(Cell::Truth(!matches!(self.0, Verdict::Rejected(_))))),
            ("word", Value::Cell(word.map_or(Cell::Empty, Cell::formula))),
            ("letters", letters.map_or(Value::NULL, Value::List)),
            (
                "searched",
                if let Verdict::Unknown(letters) = self.0 { Value::Cell(letters.into()) } else { Value::NULL },
            ),
            ("reason", Value::Cell(Cell::text(&self.0))),
        ]
    }
}

impl Closures {
    fn new(this: &Subgroup, other: &Subgroup) -> Self {
        Self { outside_this: this.first_outside_closure(other), outside_other: other.first_outside_closure(this) }
    }

    pub fn sentence(&self) -> String {
        let this = |place: usize| format!("this core rejects the other's generator {}", place + 1);
        let other = |place: usize| format!("the other core rejects generator {}", place + 1);
        match (self.outside_this, self.outside_other) {
            (None, None) => "the closures are the same, though the subgroups need not be".to_owned(),
            (None, Some(place)) => format!("this closure contains the other, and more: {}", other(place)),
            (Some(place), None) => format!("the other closure contains this one, and more: {}", this(place)),
            (Some(a), Some(b)) => format!("neither closure contains the other: {}, and {}", this(a), other(b)),
        }
    }
}

fn listed(items: impl ExactSizeIterator<Item = String>, between: &str) -> String {
    let rest = items.len().checked_sub(MAX_ITEMS_SHOWN + 1).map(|more| format!("and {} more", more + 1));
    Vec::from_iter(items.take(MAX_ITEMS_SHOWN).chain(rest)).join(between)
}

impl SubgroupReport {
    pub fn image_in_words(&self) -> String {
        let image = self.subgroup.image();
        image.index().map_or(format!("{image}, of infinite index"), |index| format!("{image}, of index {index}"))
    }

    pub fn fixed_in_words(&self) -> String {
        let piece =
            |[start, end]: &[Fraction; 2]| if start == end { start.to_string() } else { format!("[{start}, {end}]") };
        self.fixed
            .as_ref()
            .map_or_else(|why| format!("left out, since {why}"), |fixed| listed(fixed.iter().map(piece), ", "))
    }
}

impl Record for SubgroupReport {
    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        let Self { subgroup, fixed, membership, closures } = self;
        let (image, why_not_f) = (subgroup.image(), subgroup.why_not_f());
        let children =
            |state: &Option<[usize; 2]>| state.map_or(Value::NULL, |pair| Value::List(pair.map(Cell::from).into()));
        let interval =
            |ends: &[Fraction; 2]| Value::List(ends.iter().map(|end| Cell::Fraction(end.to_string())).collect());
        let mut fields = vec![
            ("is_f", Value::Cell(Cell::Truth(why_not_f.is_none()))),
            ("why_not_f", Value::Cell(why_not_f.map_or(Cell::Empty, Cell::Text))),
            (
                "image",
                Value::Nested(image.basis().iter().map(|pair| Value::List(pair.map(Cell::Small).into())).collect()),
            ),
            ("index_in_z2", Value::Cell(image.index().map_or(Cell::Empty, |index| Cell::Small(index as i64)))),
            ("fixed", fixed.as_ref().map_or(Value::NULL, |fixed| Value::Nested(fixed.iter().map(interval).collect()))),
            ("core", Value::Nested(subgroup.core().states().iter().map(children).collect())),
        ];
        fields.extend(membership.iter().flat_map(Record::other_fields));
        if let Some(Closures { outside_this, outside_other }) = closures {
            fields.push(("closure_contains_other", Value::Cell(Cell::Truth(outside_this.is_none()))));
            fields.push(("closure_within_other", Value::Cell(Cell::Truth(outside_other.is_none()))));
        }
        fields
    }

    fn summary(&self) -> Option<String> {
        let state = |(state, children): (usize, &Option<[usize; 2]>)| {
            children.map_or(format!("{state}:none"), |[left, right]| format!("{state}:{left},{right}"))
        };
        let mut lines = vec![
            ("is F", self.subgroup.why_not_f().map_or("yes".to_owned(), |why| format!("no: {why}"))),
            ("image", self.image_in_words()),
            ("fixes", self.fixed_in_words()),
            ("core", listed(self.subgroup.core().states().iter().enumerate().map(state), "  ")),
        ];
        lines.extend(self.membership.as_ref().map(|found| ("contains", format!("{}: {}", found.answer(), found.0))));
        lines.extend(self.closures.as_ref().map(|closures| ("versus", closures.sentence())));
        Some(Vec::from_iter(lines.iter().map(|(name, text)| format!("{name:<10}{text}"))).join("\n"))
    }
}
