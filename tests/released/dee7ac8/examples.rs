//! The Rust examples in the docs of this release, word for word.

#[test]
fn elements() {
    use thompson_f::group::{Element, Side};

    let g: Element = "[x0, x1] x2".parse().unwrap();
    let h: Element = "x1".parse().unwrap();
    let path = g.path_to(&h);
    assert_eq!(&g * &Element::from(&path), h);
    assert_eq!(g.shortest_word().letter_count(), g.length());
    assert!(!g.is_dead_end(Side::Right));
}

#[test]
fn counting_on_your_own_threads() {
    use thompson_f::growth::{Assembly, Part, Plan};

    let plan = Plan::new(50).unwrap();
    let parts = std::thread::scope(|scope| {
        let share = |first: usize| Vec::from_iter(plan.compute((first..plan.moduli().len()).step_by(2), |_| ()));
        [0, 1].map(|first| scope.spawn(move || share(first))).map(|thread| thread.join().unwrap())
    });
    let mut assembly = Assembly::new(&plan);
    parts.iter().flatten().try_for_each(|part: &Part| assembly.add(part)).unwrap();
    assert_eq!(assembly.checked_terms().terms()[50].to_string(), "6015840076078706884412");
}

#[test]
fn your_own_group() {
    use thompson_f::geodesics::{Control, Effect, Group, walk};

    struct Integers;
    const STEPS: [i64; 4] = [1, -1, 2, -2];

    impl Group for Integers {
        type Element = i64;

        fn generators(&self) -> &[&str] { &["1", "-1", "2", "-2"] }
        fn inverse(&self, generator: usize) -> usize { generator ^ 1 }
        fn identity(&self) -> i64 { 0 }
        fn multiply(&self, n: &mut i64, generator: usize) { *n += STEPS[generator] }
        fn effect(&self, n: &i64, generator: usize) -> Effect {
            let length = |n: i64| n.unsigned_abs().div_ceil(2);
            Effect::between(length(*n), length(n + STEPS[generator]))
        }
    }

    // ±20 have one geodesic each, and ±19 have ten each.
    let counts = walk(&Integers, 10, Control::new()).unwrap();
    assert_eq!(counts.elements.terms()[10], 4u8.into());
    assert_eq!(counts.geodesics.terms()[10], 22u8.into());
}

#[test]
fn reference_for_draw() -> Result<(), thompson_f::notation::NotationError> {
    use thompson_f::draw::{Diagram, figure};

    let svg = figure(&"x1^2 x2".parse()?, Diagram::Forest).to_svg();
    assert!(svg.contains("Forest diagram of length 5"));
    Ok(())
}

#[test]
fn reference_for_geodesics() -> Result<(), thompson_f::geodesics::GeodesicError> {
    use thompson_f::geodesics::{Control, ThompsonF, count_geodesics, walk};

    // OEIS A156945 and A156946.
    let counts = walk(&ThompsonF, 5, Control::new())?;
    assert_eq!(counts.elements.terms()[5], 314u32.into());
    assert_eq!(counts.geodesics.terms()[5], 324u32.into());
    assert_eq!(count_geodesics(5, Control::new())?, counts.geodesics);
    Ok(())
}

#[test]
fn reference_for_growth_certificate() -> Result<(), thompson_f::growth::certificate::Failure> {
    use thompson_f::growth::certificate::{Table, check};

    let proof = check(&Table::default())?;
    assert_eq!(proof.bound.to_string(), "f(n) ≤ (n + 2)(116365n + 350353)/36 · γ^(n + 2)");
    Ok(())
}

#[test]
fn reference_for_growth() -> Result<(), thompson_f::growth::GrowthError> {
    let series = thompson_f::growth::count_elements(50)?;
    // The first table of Elder, Fusy and Rechnitzer.
    assert_eq!(series.terms()[50].to_string(), "6015840076078706884412");
    Ok(())
}

#[test]
fn reference_for_growth_sampler() -> Result<(), thompson_f::growth::GrowthError> {
    let sampler = thompson_f::growth::Sampler::new(40)?;
    assert!(sampler.elements(7).take(10).all(|element| element.length() == 40));
    Ok(())
}

#[test]
fn reference_for_lib() -> Result<(), Box<dyn std::error::Error>> {
    use thompson_f::group::{Change, Element, Generator, Side};

    let g: Element = "x1^2 x2".parse()?;
    assert_eq!(g.length(), 5);
    assert_eq!(g.shortest_word().to_string(), "x1^2 x0^-1 x1 x0");
    assert!((&g * &g.inverse()).is_identity());

    let (longer, step) = g.multiplied(Side::Left, Generator::X0);
    assert_eq!((longer.length(), step.change), (6, Change::PointerRight));

    let spheres = thompson_f::growth::count_elements(5)?;
    assert_eq!(spheres.to_bfile(), "0 1\n1 4\n2 12\n3 36\n4 108\n5 314\n");
    Ok(())
}

#[test]
fn reference_for_notation() -> Result<(), thompson_f::notation::NotationError> {
    use thompson_f::notation::{Capitals, read};

    let reading = read(r"g = x_0 x_1^{-1}; g^2", Capitals::Inverses)?;
    assert_eq!(reading.word.to_string(), "x0 x1^-1 x0 x1^-1");
    Ok(())
}
