//! What the rules of matrices claim where each row and each column has its own unit.

use crate::call::Claims;
use crate::rows::Row;

/// The claims for a second call of `row`, if its rule makes any. The units of an entry are those of
/// a row in `r` and a column in `c` or `k`. Every position that is passed is 1, as is every count.
pub fn claims(row: &Row) -> Option<Claims> {
    if !["Matrix", "LU", "Cholesky", "SVD"].contains(&row.owner.as_str()) {
        return None;
    }
    // Only a symmetric matrix has a Cholesky factor.
    let is_symmetric = row.owner == "Cholesky" || row.name == "cholesky";
    let c = if is_symmetric { "r" } else { "c" };
    let whole = "Claim::Grid(r, c)";
    let (parameters, result): (&[&str], &str) = match row.rule.as_deref()? {
        "same" => (&[whole], whole),
        "transpose" => (&[whole], "Claim::Grid(c, r)"),
        "inverse" => (&[whole], "Claim::Grid(inverted(c), inverted(r))"),
        "solve" => (&[whole, "Claim::Grid(r, k)"], "Claim::Grid(inverted(c), k)"),
        "root" => (&[whole], "Claim::Grid(r, [1.0; 3])"),
        "determinant" => (&[whole], "Claim::Scaled(r.iter().chain(&c).product())"),
        "trace" => (&["Claim::Grid(r, inverted(r))"], "Claim::Pure"),
        "dot" => (&[whole, "Claim::Grid(inverted(r), inverted(c))"], "Claim::Pure"),
        "transposed_product" => (&[whole, "Claim::Grid(inverted(r), k)"], "Claim::Grid(c, k)"),
        "diagonal" => (&[whole], "Claim::Grid([0, 1, 2].map(|i| r[i] * c[i]), [1.0; 3])"),
        "row" | "rows" => (&[whole], "Claim::Grid([r[1]; 3], c)"),
        "column" | "columns" => (&[whole], "Claim::Grid(r, [c[1]; 3])"),
        "any_row" => (&["Claim::Grid([1.0; 3], c)"], "Claim::Grid([1.0; 3], c)"),
        "any_column" => (&["Claim::Grid(r, [1.0; 3])"], "Claim::Grid(r, [1.0; 3])"),
        "view" => (&[whole], "Claim::Scaled(r[1] * c[1])"),
        "matrix_power" => (&["Claim::Grid(r, inverted(r))"], "Claim::Grid(r, inverted(r))"),
        "head" => (&[whole], whole),
        "copy" => (&[whole, whole], ""),
        "set_row" if row.name.starts_with("fill") => return None,
        "set_column" if row.name.starts_with("fill") => return None,
        "set_row" => (&[whole, "Claim::Pure", "Claim::Grid([r[1]; 3], c)"], ""),
        "set_column" => (&[whole, "Claim::Pure", "Claim::Grid(r, [c[1]; 3])"], ""),
        _ => return None,
    };
    let units = format!("let (r, c, k) = (run.side(\"r\"), run.side({c:?}), run.side(\"k\"));");
    let names = row.parameters.iter().map(|(name, _)| name.as_str());
    let claims = names.zip(parameters.iter().copied()).chain([("result", result)]);
    Some(claims.map(|(name, claim)| (name.into(), format!("{{ {units} {claim} }}"))).collect())
}
