//! Advice on a product of matrices that would be homogeneous with one of them transposed.

use dimensia_core::Dimension;

use super::Units;
use super::repair::is_name;
use crate::graph::{MatrixFactor, MatrixProduct, NodeId};
use crate::problem::Help;

/// The dimension of each entry, row by row. A zero has none, since it fits every sum.
type Entries = Vec<Option<Dimension>>;

impl Units<'_> {
    /// The advice, if `node` is an entry of such a product.
    pub(super) fn mend_by_transposing(&mut self, node: NodeId) -> Option<Help> {
        let product = self.graph.products.iter().find(|found| found.nodes.contains(&node))?;
        let [left, right] = &product.factors;
        let [first, second] = [self.dimensions(left)?, self.dimensions(right)?];
        let fits = |first: &Entries, second: &Entries| is_homogeneous(first, second, product);
        let factor = if transposed(&second, product.inner).is_some_and(|own| fits(&first, &own)) {
            right
        } else if transposed(&first, product.inner).is_some_and(|own| fits(&own, &second)) {
            left
        } else {
            return None;
        };
        let [before, own, after] = self.split(self.graph.nodes[node].at, factor.at)?;
        let mended = match own.strip_suffix(".transpose()") {
            Some(plain) if is_name(plain) => plain.to_owned(),
            _ if own.contains(' ') && !own.starts_with('(') => format!("({own}).transpose()"),
            _ => format!("{}.transpose()", own.trim_start_matches('&')),
        };
        let text = format!("{before}{mended}{after}");
        Some(Help::DidYouMean(text.split_whitespace().collect::<Vec<_>>().join(" ")))
    }

    fn dimensions(&mut self, factor: &MatrixFactor) -> Option<Entries> {
        let mut entries = Vec::new();
        for &node in &factor.entries {
            entries.push(match self.bareness.value(node) {
                Some(0.0) => None,
                _ if self.is_bare(node) => Some(Dimension::ONE),
                _ => Some(self.known(node)?.dimension),
            });
        }
        Some(entries)
    }
}

fn transposed(entries: &Entries, order: usize) -> Option<Entries> {
    let mirrored = |position: usize| entries[position % order * order + position / order].clone();
    (entries.len() == order * order).then(|| (0..entries.len()).map(mirrored).collect())
}

fn is_homogeneous(left: &Entries, right: &Entries, product: &MatrixProduct) -> bool {
    let (inner, columns) = (product.inner, right.len() / product.inner);
    left.chunks(inner).all(|row| {
        (0..columns).all(|column| {
            let term =
                |k: usize| row[k].as_ref()?.try_mul(right[k * columns + column].as_ref()?).ok();
            let terms: Vec<Dimension> = (0..inner).filter_map(term).collect();
            terms.iter().all(|own| *own == terms[0])
        })
    })
}
