//! Workbooks, to and from the packed forms that the workers take and give.

use wasm_bindgen::prelude::*;

use crate::{
    operations::{packed, unpacked},
    table::xlsx,
};

#[wasm_bindgen(js_name = readWorkbook)]
pub fn read_workbook(file: &[u8]) -> Result<String, JsError> {
    Ok(packed(&xlsx::read(file)?))
}

#[wasm_bindgen(js_name = writeWorkbook)]
pub fn write_workbook(table: &str) -> Result<Vec<u8>, JsError> {
    xlsx::write(&unpacked(table)?).map_err(|cause| JsError::new(&cause))
}
