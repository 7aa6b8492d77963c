// ndarray. Every array and view is an `Array`. Only with one axis may its entries differ in unit.
#![flat]

use std::iter::Iter;

#[sequence] pub struct Array<T>;
pub use self::{
    Array as Array0, Array as Array1, Array as Array2, Array as Array3, Array as Array4, Array as ArrayD,
    Array as ArcArray, Array as ArcArray1, Array as ArcArray2, Array as ArrayRef, Array as ArrayRef1, Array as ArrayRef2,
    Array as ArrayView, Array as ArrayView1, Array as ArrayView2, Array as ArrayView3, Array as ArrayViewD,
    Array as ArrayRef3, Array as CowArray, Array as Array5,
};
// What is written to a view is written to the array that it is of.
pub type ArrayViewMut<T> = &mut Array<T>;
pub use self::{ArrayViewMut as ArrayViewMut1, ArrayViewMut as ArrayViewMut2, ArrayViewMut as ArrayViewMut3, ArrayViewMut as ArrayViewMutD};
pub struct Axis(pub usize);

#[rule(same)] pub fn arr1<T>(entries: &[T]) -> Array<T>;
pub fn arr2<T>(rows: &[[T]]) -> Array<T>;
pub fn arr3<T>(planes: &[[[T]]]) -> Array<T>;
#[rule(same)] pub fn aview1<T>(entries: &[T]) -> Array<T>;
pub fn stack<T>(axis: Axis, parts: &[Array<T>]) -> Result<Array<T>, ()>;
pub fn concatenate<T>(axis: Axis, parts: &[Array<T>]) -> Result<Array<T>, ()>;

#[macro_export]
macro_rules! array {
    ($([$([$($entry:expr),* $(,)?]),+ $(,)?]),+ $(,)?) => { $crate::arr3(&[$([$([$($entry),*]),+]),+]) };
    ($([$($entry:expr),* $(,)?]),+ $(,)?) => { $crate::arr2(&[$([$($entry),*]),+]) };
    ($($entry:expr),* $(,)?) => { $crate::arr1(&[$($entry),*]) };
}
#[macro_export]
macro_rules! stack {
    ($axis:expr, $($part:expr),+ $(,)?) => { $crate::stack($axis, &[$($part),+]).unwrap() };
}
#[macro_export]
macro_rules! concatenate {
    ($axis:expr, $($part:expr),+ $(,)?) => { $crate::concatenate($axis, &[$($part),+]).unwrap() };
}
#[macro_export]
macro_rules! azip {
    ((index $index:pat, $first:pat in $array:expr $(, $item:pat in $other:expr)* $(,)?) $body:expr) => {
        $crate::Zip::indexed($array)$(.and($other))*.for_each(|$index, $first $(, $item)*| $body)
    };
    (($first:pat in $array:expr $(, $item:pat in $other:expr)* $(,)?) $body:expr) => {
        $crate::Zip::from($array)$(.and($other))*.for_each(|$first $(, $item)*| $body)
    };
}
#[macro_export]
macro_rules! par_azip {
    ($($all:tt)*) => { $crate::azip!($($all)*) };
}

impl<T> Array<T> {
    fn zeros<S>(shape: S) -> Self;
    fn ones<S>(shape: S) -> Self;
    fn default<S>(shape: S) -> Self;
    fn eye(size: usize) -> Self;
    fn from_elem<S>(shape: S, entry: T) -> Self;
    #[rule(same)] fn from_vec(entries: Vec<T>) -> Self;
    #[rule(same)] fn from_iter(entries: impl IntoIterator<Item = T>) -> Self;
    fn from_shape_vec<S>(shape: S, entries: Vec<T>) -> Result<Self, ()>;
    fn from_shape_fn<S>(shape: S, entry: impl FnMut(S) -> T) -> Self;
    fn from_diag(diagonal: &Self) -> Self;
    fn from_diag_elem(size: usize, entry: T) -> Self;
    fn from_shape_simple_fn<S>(shape: S, entry: impl FnMut() -> T) -> Self;
    fn geomspace(start: T, end: T, count: usize) -> Option<Self>;
    fn linspace(start: T, end: T, count: usize) -> Self;
    fn range(start: T, end: T, step: T) -> Self;
    #[rule(index)] fn index<I>(&self, position: I) -> &T;
    fn get<I>(&self, position: I) -> Option<&T>;
    fn get_mut<I>(&mut self, position: I) -> Option<&mut T>;
    fn len_of(&self, axis: Axis) -> usize;
    fn nrows(&self) -> usize;
    fn ncols(&self) -> usize;
    fn ndim(&self) -> usize;
    fn shape(&self) -> &[usize];
    fn dim<I>(&self) -> I;
    fn raw_dim<I>(&self) -> I;
    #[rule(same)] fn to_owned(&self) -> Self;
    #[rule(same)] fn into_owned(self) -> Self;
    #[rule(same)] fn view(&self) -> Self;
    #[rule(same)] fn view_mut(&mut self) -> &mut Self;
    fn slice<S>(&self, part: S) -> Self;
    fn slice_mut<S>(&mut self, part: S) -> &mut Self;
    fn slice_move<S>(self, part: S) -> Self;
    fn slice_axis<S>(&self, axis: Axis, part: S) -> Self;
    fn slice_axis_mut<S>(&mut self, axis: Axis, part: S) -> &mut Self;
    fn index_axis_move(self, axis: Axis, position: usize) -> Self;
    fn remove_axis(self, axis: Axis) -> Self;
    fn permuted_axes<S>(self, axes: S) -> Self;
    fn into_dyn(self) -> Self;
    fn into_dimensionality<S>(self) -> Result<Self, ()>;
    fn as_standard_layout(&self) -> Self;
    fn flatten(&self) -> Self;
    fn into_scalar(self) -> T;
    fn push_row(&mut self, row: Self) -> Result<(), ()>;
    fn push_column(&mut self, column: Self) -> Result<(), ()>;
    fn row(&self, position: usize) -> Self;
    fn row_mut(&mut self, position: usize) -> &mut Self;
    fn column(&self, position: usize) -> Self;
    fn column_mut(&mut self, position: usize) -> &mut Self;
    fn index_axis(&self, axis: Axis, position: usize) -> Self;
    fn index_axis_mut(&mut self, axis: Axis, position: usize) -> &mut Self;
    fn insert_axis(self, axis: Axis) -> Self;
    fn select(&self, axis: Axis, positions: &[usize]) -> Self;
    fn diag(&self) -> Self;
    fn diag_mut(&mut self) -> &mut Self;
    fn t(&self) -> Self;
    fn reversed_axes(self) -> Self;
    fn into_shape<S>(self, shape: S) -> Result<Self, ()>;
    fn into_shape_with_order<S>(self, shape: S) -> Result<Self, ()>;
    fn to_shape<S>(&self, shape: S) -> Result<Self, ()>;
    fn broadcast<S>(&self, shape: S) -> Option<Self>;
    #[rule(same)] fn as_slice(&self) -> Option<&[T]>;
    #[rule(same)] fn as_slice_mut(&mut self) -> Option<&mut [T]>;
    #[rule(same)] fn into_raw_vec(self) -> Vec<T>;
    fn rows(&self) -> Iter<Self>;
    fn rows_mut(&mut self) -> Iter<&mut Self>;
    fn columns(&self) -> Iter<Self>;
    fn columns_mut(&mut self) -> Iter<&mut Self>;
    fn lanes(&self, axis: Axis) -> Iter<Self>;
    fn lanes_mut(&mut self, axis: Axis) -> Iter<&mut Self>;
    fn axis_chunks_iter(&self, axis: Axis, size: usize) -> Iter<Self>;
    fn axis_chunks_iter_mut(&mut self, axis: Axis, size: usize) -> Iter<&mut Self>;
    fn exact_chunks<S>(&self, shape: S) -> Iter<Self>;
    fn outer_iter(&self) -> Iter<Self>;
    fn outer_iter_mut(&mut self) -> Iter<&mut Self>;
    fn axis_iter(&self, axis: Axis) -> Iter<Self>;
    fn axis_iter_mut(&mut self, axis: Axis) -> Iter<&mut Self>;
    fn windows<S>(&self, shape: S) -> Iter<Self>;
    fn indexed_iter<I>(&self) -> Iter<(I, &T)>;
    fn indexed_iter_mut<I>(&mut self) -> Iter<(I, &mut T)>;
    #[rule(entrywise)] fn assign(&mut self, other: &Self);
    #[rule(entrywise)] fn map<U>(&self, f: impl FnMut(&T) -> U) -> Array<U>;
    #[rule(entrywise)] fn mapv<U>(&self, f: impl FnMut(T) -> U) -> Array<U>;
    fn mapv_into<U>(self, f: impl FnMut(T) -> U) -> Array<U>;
    #[assigns] fn mapv_inplace<U>(self, f: impl FnMut(T) -> U) -> (Array<U>, ());
    #[assigns] fn par_mapv_inplace<U>(self, f: impl Fn(T) -> U) -> (Array<U>, ());
    fn par_map_inplace(&mut self, f: impl Fn(&mut T));
    fn map_inplace(&mut self, f: impl FnMut(&mut T));
    fn map_axis<U>(&self, axis: Axis, f: impl FnMut(Self) -> U) -> Array<U>;
    fn for_each(&self, f: impl FnMut(&T));
    #[rule(entrywise)] fn zip_mut_with<U>(&mut self, other: &Array<U>, f: impl FnMut(&mut T, &U));
    fn fold<U>(&self, first: U, f: impl FnMut(U, &T) -> U) -> U;
    fn fold_axis<U>(&self, axis: Axis, first: U, f: impl FnMut(&U, &T) -> U) -> Array<U>;
    fn accumulate_axis_inplace(&mut self, axis: Axis, f: impl FnMut(&T, &mut T));
    fn diff(self: &A<Self>, order: usize, axis: Axis) -> A<Self>;
    fn sum(self: &A<Self>) -> A<T>;
    fn mean(self: &A<Self>) -> Option<A<T>>;
    fn var(self: &A<Self>, correction: f64) -> dim![A^2, T];
    fn std(self: &A<Self>, correction: f64) -> A<T>;
    fn sum_axis(self: &A<Self>, axis: Axis) -> A<Self>;
    fn mean_axis(self: &A<Self>, axis: Axis) -> Option<A<Self>>;
    fn var_axis(self: &A<Self>, axis: Axis, correction: f64) -> dim![A^2, Self];
    fn std_axis(self: &A<Self>, axis: Axis, correction: f64) -> A<Self>;
    // Of two vectors a number, and otherwise an array.
    fn dot<P>(self: &A<Self>, other: &B<Self>) -> dim![A * B, P];
    #[rule(entrywise)] fn scaled_add(self: &mut dim![A * B, Self], factor: A<T>, other: &B<Self>);
    #[rule(entrywise)] fn abs(self: &A<Self>) -> A<Self>;
    #[rule(entrywise)] fn sqrt(self: &A<Self>) -> dim![A^(1/2), Self];
    fn pow2(self: &A<Self>) -> dim![A^2, Self];
    #[rule(power)] fn powi(self: &Dimensionless<Self>, exponent: i32) -> Dimensionless<Self>;
    #[rule(power)] fn powf(self: &Dimensionless<Self>, exponent: f64) -> Dimensionless<Self>;
    fn cbrt(self: &A<Self>) -> dim![A^(1/3), Self];
    fn hypot(self: &A<Self>, other: A<T>) -> A<Self>;
    fn clamp(self: &A<Self>, min: A<T>, max: A<T>) -> A<Self>;
    fn signum(self: &A<Self>) -> Dimensionless<Self>;
    fn log10(self: &Dimensionless<Self>) -> Dimensionless<Self>;
    fn tanh(self: &Dimensionless<Self>) -> Dimensionless<Self>;
    fn tan(self: &Angle<Self>) -> Dimensionless<Self>;
    fn recip(self: &A<Self>) -> dim![1 / A, Self];
    fn exp(self: &Dimensionless<Self>) -> Dimensionless<Self>;
    fn ln(self: &Dimensionless<Self>) -> Dimensionless<Self>;
    fn sin(self: &Angle<Self>) -> Dimensionless<Self>;
    fn cos(self: &Angle<Self>) -> Dimensionless<Self>;
}

pub struct Zip<T>;
pub struct Zip2<T, U>;
pub struct Zip3<T, U, V>;
pub struct Zip4<T, U, V, W>;
pub struct Zip5<T, U, V, W, X>;

impl<T> Zip<T> {
    fn from(array: impl IntoIterator<Item = T>) -> Self;
    fn indexed<I>(array: impl IntoIterator<Item = T>) -> Zip2<I, T>;
    fn and<U>(self, array: impl IntoIterator<Item = U>) -> Zip2<T, U>;
    fn for_each(self, f: impl FnMut(T));
    fn par_for_each(self, f: impl Fn(T));
    fn map_collect<R>(self, f: impl FnMut(T) -> R) -> Array<R>;
    fn par_map_collect<R>(self, f: impl Fn(T) -> R) -> Array<R>;
}

impl<T, U> Zip2<T, U> {
    fn and<V>(self, array: impl IntoIterator<Item = V>) -> Zip3<T, U, V>;
    fn for_each(self, f: impl FnMut(T, U));
    fn par_for_each(self, f: impl Fn(T, U));
    fn map_collect<R>(self, f: impl FnMut(T, U) -> R) -> Array<R>;
    fn par_map_collect<R>(self, f: impl Fn(T, U) -> R) -> Array<R>;
    fn fold<R>(self, first: R, f: impl FnMut(R, T, U) -> R) -> R;
}

impl<T, U, V> Zip3<T, U, V> {
    fn and<W>(self, array: impl IntoIterator<Item = W>) -> Zip4<T, U, V, W>;
    fn for_each(self, f: impl FnMut(T, U, V));
    fn par_for_each(self, f: impl Fn(T, U, V));
    fn map_collect<R>(self, f: impl FnMut(T, U, V) -> R) -> Array<R>;
    fn par_map_collect<R>(self, f: impl Fn(T, U, V) -> R) -> Array<R>;
    fn fold<R>(self, first: R, f: impl FnMut(R, T, U, V) -> R) -> R;
}

impl<T, U, V, W> Zip4<T, U, V, W> {
    fn and<X>(self, array: impl IntoIterator<Item = X>) -> Zip5<T, U, V, W, X>;
    fn for_each(self, f: impl FnMut(T, U, V, W));
    fn par_for_each(self, f: impl Fn(T, U, V, W));
    fn map_collect<R>(self, f: impl FnMut(T, U, V, W) -> R) -> Array<R>;
}

impl<T, U, V, W, X> Zip5<T, U, V, W, X> {
    fn for_each(self, f: impl FnMut(T, U, V, W, X));
    fn par_for_each(self, f: impl Fn(T, U, V, W, X));
}
