//! Gives a browser's PNG a resolution. Without one, LaTeX takes each pixel for a point.

const SIGNATURE_BYTES: usize = 8;
/// A chunk is its length, its name, its data and a checksum.
const BYTES_AROUND_DATA: usize = 12;
const RESOLUTION: &[u8] = b"pHYs";
const INCHES_PER_METRE: f64 = 1.0 / 0.0254;
const IN_METRES: u8 = 1;

pub fn with_resolution(file: &[u8], dots_per_inch: f64) -> Vec<u8> {
    let dots_per_metre = ((dots_per_inch * INCHES_PER_METRE).round() as u32).to_be_bytes();
    let named_data = [RESOLUTION, &dots_per_metre, &dots_per_metre, &[IN_METRES]].concat();
    let length = (named_data.len() - RESOLUTION.len()) as u32;
    let own_chunk = [&length.to_be_bytes(), &named_data[..], &crc32fast::hash(&named_data).to_be_bytes()].concat();

    let (signature, mut rest) = file.split_at(SIGNATURE_BYTES.min(file.len()));
    let mut chunks = Vec::new();
    while let Some((chunk, later)) = first_chunk(rest) {
        if !chunk[4..].starts_with(RESOLUTION) {
            chunks.push(chunk);
        }
        rest = later;
    }
    // Only the header may come before it.
    chunks.insert(chunks.len().min(1), &own_chunk);
    [signature, &chunks.concat()].concat()
}

fn first_chunk(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let length = u32::from_be_bytes(*bytes.first_chunk()?) as usize;
    bytes.split_at_checked(length.checked_add(BYTES_AROUND_DATA)?)
}
