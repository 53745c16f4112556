//! Both forms of Algorithm B, the parts of a count, and the figures derived from a series.

use num_bigint::BigUint;
use proptest::prelude::*;
use thompson_f::{
    control::Control,
    growth::{Assembly, Part, PartError, Plan, ResidueError, count_elements, count_elements_as_in_paper_with},
    series::Series,
};

use crate::support::{self, seeded};

#[test]
fn both_forms_give_the_published_terms() {
    let published = Series::from_iter(support::published_elements());
    assert_eq!(count_elements(29).unwrap(), published);
    let as_in_paper = |last| count_elements_as_in_paper_with(last, Control::new()).unwrap();
    assert_eq!(as_in_paper(29), published);
    // The paper's table of f(n).
    assert_eq!(as_in_paper(50).terms()[50].to_string(), "6015840076078706884412");
}

/// The cells that are pruned, the tiles and the bound on the terms all depend on N.
#[test]
fn a_shorter_run_is_the_start_of_a_longer_one() {
    let longer = count_elements(420).unwrap();
    for last in (0..=130).chain(195..=205).chain([399, 400, 401]) {
        assert_eq!(count_elements(last).unwrap().terms(), &longer.terms()[..=last], "N = {last}");
    }
}

fn parts_of(plan: &Plan) -> Vec<Part> {
    plan.compute(0..plan.moduli().len(), |_| ()).collect()
}

#[test]
fn terms_arrive_checked_whatever_the_order_of_the_parts() {
    let (plan, expected) = (Plan::new(250).unwrap(), count_elements(250).unwrap());
    let (mut assembly, mut known) = (Assembly::new(&plan), Vec::new());
    for part in parts_of(&plan).iter().rev() {
        assert!(!assembly.is_complete());
        assembly.add(part).unwrap();
        assert!(expected.terms().starts_with(assembly.checked_terms().terms()));
        assert_eq!(assembly.add(part), Err(ResidueError::UnwantedPart));
        known.push(assembly.checked_terms().terms().len());
    }
    assert!(known[0] == 0 && known.is_sorted_by(|a, b| a < b), "{known:?}");
    assert!(assembly.is_complete() && assembly.checked_terms() == expected);
}

#[test]
fn a_wrong_residue_in_any_part_fails_the_check_before_its_term_is_shown() {
    let (plan, expected) = (Plan::new(100).unwrap(), count_elements(100).unwrap());
    for n in [0, 50, 100] {
        for spoiled in 0..plan.moduli().len() {
            let mut parts = parts_of(&plan);
            parts[spoiled] = support::with_line(&parts[spoiled].to_string(), 3 + n, "7").parse().unwrap();
            let mut assembly = Assembly::new(&plan);
            assert_eq!(
                parts.iter().try_for_each(|part| assembly.add(part)),
                Err(ResidueError::FailedCheck { letter: 'f', n })
            );
            assert!(expected.terms().starts_with(assembly.checked_terms().terms()));
        }
    }
}

/// The text is format 1 as docs/reference/formats.md gives it, with the checksum from Python's zlib.crc32.
#[test]
fn a_part_in_format_1_is_still_read_and_written() {
    let text = "thompson-f growth part, format 1\nN 3\nmodulus 288230376151711743\n1\n4\n12\n36\ncrc32 c1f22681\n";
    let part = parts_of(&Plan::new(3).unwrap()).remove(0);
    assert_eq!(part.to_string(), text);
    assert_eq!(text.parse(), Ok(part.clone()));
    assert_eq!(text.replace('\n', "\r\n").parse(), Ok(part));
    let later = support::with_line(text, 0, "thompson-f growth part, format 2");
    assert_eq!(later.parse::<Part>(), Err(PartError::LaterFormat(2)));
    assert_eq!("0 1\n1 4\n".parse::<Part>(), Err(PartError::Foreign));
}

#[test]
fn a_part_that_is_cut_or_altered_anywhere_is_refused() {
    let text = parts_of(&Plan::new(20).unwrap())[0].to_string();
    for at in 0..text.len() - 1 {
        assert!(text[..at].parse::<Part>().is_err(), "cut at {at}");
        let other = if &text[at..=at] == "1" { "2" } else { "1" };
        assert!([&text[..at], other, &text[at + 1..]].concat().parse::<Part>().is_err(), "altered at {at}");
    }
}

#[test]
fn the_upper_bound_is_rounded_up() {
    let bound = count_elements(22).unwrap().upper_bound().unwrap();
    // The paper gives f(22)^(1/22) = 2.8349398…; Python's decimal module continues it as 2.834939840039381….
    assert_eq!((bound.n, bound.value.to_string().as_str()), (22, "2.834939840040"));
    let exact = Series::from_iter([1u32, 3, 9, 27]);
    assert!(exact.rows().skip(1).all(|row| row.nth_root.unwrap().to_string() == "3.000000000000"));
    assert_eq!(Series::from_iter([1u8]).upper_bound(), None);
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Values next to an exact power are where a float would round the wrong way.
    #[test]
    fn a_root_is_the_least_decimal_that_is_not_too_small(base in 1u64..9_000_000_000_000, n in 1u32..90, nudge in 0u8..2) {
        let scale = BigUint::from(10u8).pow(12 * n);
        let value = BigUint::from(base).pow(n) / &scale + nudge;
        let series = Series::from_iter(vec![value.clone(); n as usize + 1]);
        let units: BigUint = series.rows().last().unwrap().nth_root.unwrap().to_string().replace('.', "").parse().unwrap();
        prop_assert!(units.pow(n) >= &value * &scale);
        prop_assert!(units == BigUint::ZERO || (units - 1u8).pow(n) < value * scale);
    }
}
