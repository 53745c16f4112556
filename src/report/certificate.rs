//! What is said beside the certificate, wherever it is shown.

/// What is proved about the growth rate, and what that rests on.
pub const STANDING: &str = "It is proved in Coq that the paths of Algorithm B grow at this rate. That they count the \
    elements rests on Belk and Brown’s length formula and the paper’s encoding. This has not been peer-reviewed.";
