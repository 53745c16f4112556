//! A user's file, as the page hands it over.

use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::JsError;

use crate::{operations::unpacked, table::Worksheet, text_file};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum UserFile {
    Text(String),
    /// Its worksheets, as the module for xlsx packed them.
    Workbook(String),
}

pub enum Contents {
    Text(String),
    Worksheets(Vec<Worksheet>),
}

impl UserFile {
    pub fn contents(self) -> Result<Contents, JsError> {
        Ok(match self {
            Self::Text(text) => Contents::Text(text_file::from_utf8(text.as_bytes())?.into_owned()),
            Self::Workbook(worksheets) => Contents::Worksheets(unpacked(&worksheets)?),
        })
    }
}
