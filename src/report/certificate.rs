//! What is said beside the certificate, wherever it is shown.

/// What the certificate is, and is not.
pub const STANDING: &str = "This is a machine-checked certificate. It has not been peer-reviewed, and it \
    rests on Belk and Brown’s length formula, the paper’s transitions and Guba’s lower bound.";
