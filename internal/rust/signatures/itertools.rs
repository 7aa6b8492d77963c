// The commonest methods of itertools.
#![flat]

use std::cmp::Ordering;
use std::iter::Iter;

#[macro_export]
macro_rules! izip {
    ($a:expr, $b:expr $(,)?) => { $a.into_iter().zip($b) };
    ($a:expr, $b:expr, $c:expr $(,)?) => { $a.into_iter().zip($b).zip($c).map(|((a, b), c)| (a, b, c)) };
    ($a:expr, $b:expr, $c:expr, $d:expr $(,)?) => { $a.into_iter().zip($b).zip($c).zip($d).map(|(((a, b), c), d)| (a, b, c, d)) };
}

impl<T> Itertools for Iter<T> {
    #[rule(same)] fn collect_vec(self) -> Vec<T>;
    #[rule(entrywise)] fn zip_eq<U>(self, other: impl IntoIterator<Item = U>) -> Iter<(T, U)>;
    fn cartesian_product<U>(self, other: impl IntoIterator<Item = U>) -> Iter<(T, U)>;
    fn tuple_windows(self) -> Iter<(T, T)>;
    fn circular_tuple_windows(self) -> Iter<(T, T)>;
    fn tuple_combinations(self) -> Iter<(T, T)>;
    fn combinations(self, size: usize) -> Iter<Vec<T>>;
    fn sorted(self) -> Self;
    fn sorted_by(self, compare: impl FnMut(&T, &T) -> Ordering) -> Self;
    fn sorted_by_key<K>(self, key: impl FnMut(&T) -> K) -> Self;
    fn dedup(self) -> Self;
    fn unique(self) -> Self;
    fn join(self, separator: &str) -> String;
}
