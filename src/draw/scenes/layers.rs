//! Sorts a part of the Cayley graph into a column for each length, in an order in which few edges cross.
//!
//! This is the barycentre method for layered graphs: column by column, each vertex moves to the mean height of its
//! neighbours in the column before.

use crate::group::interval::Interval;

/// How often the columns are swept there and back. The graphs are small, and settle early.
const ROUND_TRIPS: usize = 3;

/// For each length from the least, its vertices from the top, as places in the interval.
pub(super) fn columns(interval: &Interval) -> Vec<Vec<usize>> {
    let first_length = interval.length() - interval.steps;
    let mut columns: Vec<Vec<usize>> = Vec::new();
    for (place, vertex) in interval.vertices.iter().enumerate() {
        let column = vertex.length - first_length;
        columns.resize_with(columns.len().max(column + 1), Vec::new);
        columns[column].push(place);
    }
    let mut neighbours = Vec::new();
    neighbours.resize_with(interval.vertices.len(), Vec::new);
    for edge in &interval.edges {
        neighbours[edge.from].push(edge.to);
        neighbours[edge.to].push(edge.from);
    }
    for _ in 0..ROUND_TRIPS {
        for column in 1..columns.len() {
            columns[column] = ordered_beside(&columns[column], &columns[column - 1], &neighbours);
        }
        for column in (1..columns.len()).rev() {
            columns[column - 1] = ordered_beside(&columns[column - 1], &columns[column], &neighbours);
        }
    }
    columns
}

/// How far one of `count` evenly spaced things is from their middle, in spaces.
pub(super) fn from_middle(index: usize, count: usize) -> f64 {
    index as f64 - (count - 1) as f64 / 2.0
}

/// A vertex with no neighbour in the fixed column keeps its own height, and equal heights keep their order.
fn ordered_beside(column: &[usize], fixed: &[usize], neighbours: &[Vec<usize>]) -> Vec<usize> {
    let mut ordered = Vec::new();
    let mut heights: Vec<f64> = Vec::new();
    for (row, &place) in column.iter().enumerate() {
        let rows = (0..fixed.len()).filter(|&other| neighbours[place].contains(&fixed[other]));
        let height = match rows.clone().count() {
            0 => from_middle(row, column.len()),
            count => rows.map(|other| from_middle(other, fixed.len())).sum::<f64>() / count as f64,
        };
        let slot = heights.partition_point(|&above| above <= height);
        heights.insert(slot, height);
        ordered.insert(slot, place);
    }
    ordered
}
