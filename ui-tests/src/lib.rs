//! The catalogue of formulas that dimensia rejects.
