//! The rules of the rewriting, as data. Its letters are D (down), U (up), R (mark), V (valley) and v (pending valley).

/// A factor, a power of q, and a word.
pub(super) type Term = (i64, usize, &'static str);

/// Case 3.
pub(super) const PAIR_RULES: [(&str, &[Term]); 3] = [
    ("UD", &[(1, 2, ""), (2, 1, "R"), (1, 0, "RR"), (-2, 1, "URD"), (-1, 2, "URRD")]),
    ("VD", &[(1, 0, "DR"), (-1, 2, "RD"), (-2, 1, "VRD"), (-1, 2, "VRRD")]),
    ("UV", &[(1, 0, "RU"), (-1, 2, "UR"), (-2, 1, "URV"), (-1, 2, "URRV")]),
];

/// Case 4, for D, U or R.
pub(super) fn peeling_rule(letter: char) -> &'static [Term] {
    match letter {
        'D' => &[(1, 1, ""), (1, 0, "V"), (1, 1, "VR")],
        'U' => &[(1, 1, ""), (1, 0, "V"), (1, 1, "RV")],
        _ => &[(1, 2, "R"), (1, 0, "V"), (1, 1, "VR"), (1, 1, "RV"), (1, 2, "RVR")],
    }
}

/// R, (R) Dʲ, Uʲ (R) and (R) Dʲ V Uⁱ (R), where (R) may be left out, as far as this val.
pub(super) fn shapes(most_val: usize) -> Vec<String> {
    let mut shapes = vec!["R".to_owned()];
    for first in ["", "R"] {
        for downs in 0..=most_val {
            let descent = first.to_owned() + &"D".repeat(downs);
            if downs > 0 {
                shapes.extend([descent.clone(), "U".repeat(downs) + first]);
            }
            for ups in 0..=most_val - downs {
                shapes.extend(["", "R"].map(|last| format!("{descent}V{}{last}", "U".repeat(ups))));
            }
        }
    }
    shapes.retain(|shape| shape.len() + shape.matches(['R', 'V']).count() <= most_val);
    shapes
}
