use dimensia_types::*;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::rc::Rc;
use std::sync::{Arc, LazyLock, Mutex, RwLock, mpsc};

fn chain(xs: &[Length], ts: &[Time]) -> Vec<Velocity> { xs.iter().zip(ts).filter(|(_, t)| **t > 0.0).map(|(x, t)| x / t).collect() }
fn chain_wrongly(xs: &[Length], ts: &[Time]) -> Vec<Velocity> { xs.iter().zip(ts).map(|(x, t)| x * t).collect() } //~ Dimensions
fn windows(xs: &[Length], dt: Time) -> Velocity { xs.windows(2).map(|w| (w[1] - w[0]) / dt).fold(f64::NEG_INFINITY, f64::max) }
fn folded(xs: &[Length]) -> Area { xs.iter().fold(0.0, |sum, x| sum + x * x) }
fn folded_wrongly(xs: &[Length]) -> Area { xs.iter().fold(1.0, |product, x| product * x) } //~ Dimensions
fn multiplied(xs: &[Length]) -> Area { xs.iter().product() } //~ NotPure
fn scanned(vs: &[Velocity], dt: Time) -> Vec<Length> { vs.iter().scan(0.0, |x, v| { *x += v * dt; Some(*x) }).collect() }
fn unzipped(points: &[(Length, Time)]) -> Time { let (xs, _): (Vec<f64>, Vec<f64>) = points.iter().copied().unzip(); xs[0] } //~ Dimensions
fn flattened(rows: &[Vec<Mass>]) -> Mass { rows.iter().flatten().sum::<f64>() + rows.iter().flat_map(|row| row.iter()).sum::<f64>() }
fn sorted(mut xs: Vec<Length>) -> Option<Length> { xs.sort_by(|a, b| a.partial_cmp(b).unwrap()); xs.iter().copied().max_by(f64::total_cmp) }
fn fallible(texts: &[&str]) -> Result<Vec<Mass>, std::num::ParseFloatError> { texts.iter().map(|text| text.parse()).collect() }
fn pushed(x: Length, t: Time) { let mut v = Vec::new(); v.push(x); v.push(t); } //~ Dimensions
fn buffer(xs: &[Length], n: usize) -> Vec<Area> { let mut out = vec![0.0; n]; for i in 0..n { out[i] = xs[i] * xs[i]; } out }
fn in_place(xs: &mut [Length], vs: &[Velocity]) { for (x, v) in xs.iter_mut().zip(vs) { *x += v; } } //~ Dimensions
fn copied(to: &mut [Length], from: &[Time]) { to.copy_from_slice(from); } //~ Dimensions
fn defaulted(x: Option<Length>, t: Time) -> Length { x.unwrap_or(t) } //~ Dimensions
fn mapped(x: Option<Length>) -> Area { x.map(|x| x * x).map_or(0.0, |a| a + 2.0) }
fn exchanged(mut x: Length, mut t: Time) { std::mem::swap(&mut x, &mut t); } //~ Dimensions
fn fused(v: Velocity, t: Time, x: Length) -> Length { v.mul_add(t, x) }
fn fused_wrongly(v: Velocity, x: Length) -> Length { v.mul_add(2.0, x) } //~ Dimensions
fn ranged(x: Length, t: Time) -> bool { (0.0..t).contains(&x) } //~ Dimensions

fn looked_up(masses: &HashMap<String, Mass>) -> Force { masses["a"] + masses.get("b").unwrap() } //~ Dimensions
fn tallied(parts: &[(u8, Mass)]) -> Time {
    let mut totals = BTreeMap::new();
    for (kind, m) in parts { *totals.entry(kind).or_insert(0.0) += m; }
    totals.values().sum() //~ Dimensions
}
fn queued(queue: &mut VecDeque<Time>, x: Length) { queue.push_back(x); } //~ Dimensions
fn boxed(x: Box<Length>, t: Rc<Time>) -> Velocity { *x / *t }
fn celled(x: Length) -> Time { let c = Cell::new(0.0); c.set(x); c.get() } //~ Dimensions
fn shared(x: Rc<RefCell<Length>>, t: Time) { *x.borrow_mut() += t; } //~ Dimensions
fn locked(x: &Arc<Mutex<Vec<Length>>>, y: &RwLock<Length>) -> Area { x.lock().unwrap()[0] * *y.read().unwrap() }
fn sent(x: Length) -> Time { let (to, from) = mpsc::channel(); to.send(x).unwrap(); from.recv().unwrap() } //~ Dimensions
fn threaded(x: Length) -> Time { std::thread::spawn(move || x * 2.0).join().unwrap() } //~ Dimensions
static RADIUS: LazyLock<Length> = LazyLock::new(|| 6.4e6);
static mut CLOCK: Time = 0.0;
fn from_statics() -> Velocity { *RADIUS / unsafe { CLOCK } }
fn into_a_static(x: Length) { unsafe { CLOCK = x; } } //~ Dimensions

struct Counted([f64; <[&str]>::len(&["x", "t"])]);
fn counted(x: Length, t: Time) -> Velocity { let [x, t] = Counted([x, t]).0; x / t }
fn longest(edges: Option<[Length; 3]>) -> Length { edges.into_iter().flatten().fold(0.0, f64::max) }
fn longest_as_a_time(edges: Option<[Length; 3]>) -> Time { edges.into_iter().flatten().fold(0.0, f64::max) } //~ Dimensions

fn bits(x: Length) -> u64 { x.to_bits() }
fn through_bits(x: Length) -> Time { f64::from_bits(x.to_bits()) } //~ Dimensions
fn through_a_pointer(rows: &[[Length; 3]]) -> Length { unsafe { *rows.as_ptr().cast::<f64>().add(1) } }
fn through_a_cast_pointer(rows: &[[Length; 3]]) -> Time { unsafe { *(rows.as_ptr() as *const f64).add(1) } } //~ Dimensions
fn parts_of_a_duration(d: std::time::Duration) -> Time { d.as_secs() as f64 + d.subsec_nanos() as f64 * 1e-6 } //~ Units
fn parts_of_a_duration_in_a_product(d: std::time::Duration, v: Velocity) -> Length { v * (d.as_secs() as f64 + d.subsec_nanos() as f64 * 1e-6) } //~ Units
