//! What is written through an alias reaches a variable that began as zeros.

use std::cell::Cell;
use std::collections::hash_map::{Entry, HashMap};
use std::ops::{Index, IndexMut};
use std::rc::Rc;

use dimensia_types::*;

struct Grid { cells: Vec<f64> }
impl Grid {
    fn zeros() -> Self { Self { cells: vec![0.0; 100] } }
    fn at(&mut self, i: usize) -> &mut f64 { &mut self.cells[i] }
}
impl Index<usize> for Grid { type Output = f64; fn index(&self, i: usize) -> &f64 { &self.cells[i] } }
impl IndexMut<usize> for Grid { fn index_mut(&mut self, i: usize) -> &mut f64 { &mut self.cells[i] } }

fn by_an_accessor(x: Length, i: usize) -> Length { let mut grid = Grid::zeros(); *grid.at(i) = x; grid.cells[i] }
fn by_an_accessor_wrongly(t: Time, i: usize) -> Length { let mut grid = Grid::zeros(); *grid.at(i) = t; grid.cells[i] } //~ Dimensions
fn by_an_index(x: Length, i: usize) -> dim![Length, Grid] { let mut grid = Grid::zeros(); grid[i] = x; grid[i] += 1.5; grid }
fn by_an_index_wrongly(t: Time, i: usize) -> dim![Length, Grid] { let mut grid = Grid::zeros(); grid[i] = t; grid } //~ Dimensions
fn bare_through_an_accessor(x: Length, i: usize) -> Length { let mut grid = Grid::zeros(); *grid.at(i) = 2.5; x * *grid.at(i) }
fn bare_factor_through_an_accessor(x: Length, i: usize) -> Area { let mut grid = Grid::zeros(); x * *grid.at(i) } //~ Dimensions

fn by_a_branch(t: Time, c: bool) -> Length { let (mut a, mut b) = (0.0, 0.0); let either = if c { &mut a } else { &mut b }; *either = t; a } //~ Dimensions
fn by_a_list(t: Time) -> Length { let (mut a, mut b) = (0.0, 0.0); for each in [&mut a, &mut b] { *each = t; } a } //~ Dimensions
fn put(place: Option<&mut f64>, value: f64) { if let Some(place) = place { *place = value; } }
fn by_an_option(t: Time) -> Length { let mut a = 0.0; put(Some(&mut a), t); a } //~ Dimensions
struct Writer<'a> { place: &'a mut f64 }
impl Writer<'_> { fn put(&mut self, value: f64) { *self.place = value; } }
fn by_a_field(t: Time) -> Length { let mut a = 0.0; let mut writer = Writer { place: &mut a }; writer.put(t); a } //~ Dimensions
fn by_a_field_rightly(x: Length) -> Length { let mut a = 0.0; let mut writer = Writer { place: &mut a }; writer.put(x); a }

fn cell() -> Rc<Cell<f64>> { Rc::new(Cell::new(0.0)) }
struct Holder { cell: Rc<Cell<f64>> }
fn by_a_clone(t: Time) -> Length { let cell = cell(); cell.clone().set(t); cell.get() } //~ Dimensions
fn by_a_holder(t: Time) -> Length { let cell = cell(); Holder { cell: cell.clone() }.cell.set(t); cell.get() } //~ Dimensions
fn by_an_entry(map: &mut HashMap<u8, Length>, t: Time) { if let Entry::Vacant(entry) = map.entry(1) { entry.insert(t); } } //~ Dimensions
fn by_an_index_of_few(t: Time, i: usize) -> Length { let mut grid = Grid { cells: vec![0.0; 4] }; grid[i] = t; grid[i] } //~ Dimensions
fn by_a_pointer(t: Time) -> Length { let mut a = 0.0; let pointer = &mut a as *mut f64; unsafe { *pointer = t; } a } //~ Dimensions
