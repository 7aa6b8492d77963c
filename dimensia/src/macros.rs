//! The `physics!` facade. It is a `macro_rules!` so that it can pass on `$crate`, which survives a
//! renamed dependency, and it tells the compiler where maths functions come from.

/// Checks the dimensions of formulas, and expands to plain `f64` code.
///
/// ```
/// dimensia::physics! {
///     /// Drag on a body moving through a fluid.
///     pub fn drag(rho: Density, v: Velocity in km/h, cd: Dimensionless, area: Area) -> Force {
///         1/2 * rho * v^2 * cd * area
///     }
/// }
///
/// assert!((drag(1.2, 36.0, 0.5, 2.0) - 60.0).abs() < 1e-12);
/// ```
///
/// A formula that is not homogeneous does not compile:
///
/// ```compile_fail
/// dimensia::physics! {
///     fn energy(m: Mass, v: Velocity, h: Length) -> Energy { m * v^2 / 2 + m * h }
/// }
/// ```
///
/// After `with`, it is an expression over the surrounding variables:
///
/// ```
/// let (m, speed) = (1500.0, 72.0);
/// let kilojoules = dimensia::physics!(with (m: Mass, v: Velocity in km/h = speed) -> Energy in kJ {
///     m * v^2 / 2
/// });
/// assert!((kilojoules - 300.0).abs() < 1e-9);
/// ```
///
/// The manual has the [reference for the language](crate::manual::language).
#[macro_export]
macro_rules! physics {
    (@$form:ident $item:tt) => { $crate::__with_maths! { $form $item } };
    ($($tokens:tt)*) => { $crate::__with_maths! { block { $($tokens)* } } };
}

#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_maths {
    ($($request:tt)*) => { $crate::__private::expand! { [$crate] std $($request)* } };
}

#[cfg(all(feature = "libm", not(feature = "std")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_maths {
    ($($request:tt)*) => { $crate::__private::expand! { [$crate] libm $($request)* } };
}

#[cfg(not(any(feature = "libm", feature = "std")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_maths {
    ($($request:tt)*) => { $crate::__private::expand! { [$crate] none $($request)* } };
}
