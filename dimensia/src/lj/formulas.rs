//! The potential, its derivatives, and its cut-off forms.

crate::physics! {
    /// The energy of two atoms at distance `r`: 4ε((σ/r)¹² − (σ/r)⁶).
    ///
    /// ```
    /// assert_eq!(dimensia::lj::potential(2.0, 1.0, 1.0), -63.0 / 1024.0);
    /// ```
    #[cfg_attr(feature = "simd", batch)]
    pub fn potential(r: Length, sigma: Length, epsilon: Energy) -> Energy {
        let attraction = (sigma / r)^6;
        4 * epsilon * attraction * (attraction - 1)
    }

    /// The force between them, −du/dr.
    ///
    /// ```
    /// assert_eq!(dimensia::lj::force(1.0, 1.0, 1.0), 24.0);
    /// ```
    #[cfg_attr(feature = "simd", batch)]
    pub fn force(r: Length, sigma: Length, epsilon: Energy) -> Force {
        -diff(potential(r, sigma, epsilon), r)
    }

    /// The curvature d²u/dr²: at the [`minimum`], the spring constant of the bond.
    #[cfg_attr(feature = "simd", batch)]
    pub fn curvature(r: Length, sigma: Length, epsilon: Energy) -> Force / Length {
        diff(potential(r, sigma, epsilon), r, 2)
    }

    /// The distance at which the force is zero and the energy is −ε.
    pub fn minimum(sigma: Length) -> Length {
        2^(1/6) * sigma
    }

    /// The [`potential`] inside `cutoff`, and zero from there on.
    pub fn truncated_potential(
        r: Length, sigma: Length, epsilon: Energy, cutoff: Length,
    ) -> Energy {
        if r >= cutoff { 0 } else { potential(r, sigma, epsilon) }
    }

    /// The truncated potential, raised so that it reaches zero at `cutoff`.
    pub fn shifted_potential(r: Length, sigma: Length, epsilon: Energy, cutoff: Length) -> Energy {
        let at_cutoff = potential(cutoff, sigma, epsilon);
        if r >= cutoff { 0 } else { potential(r, sigma, epsilon) - at_cutoff }
    }

    /// The shifted potential, tilted so that its force reaches zero at `cutoff` too.
    pub fn force_shifted_potential(
        r: Length, sigma: Length, epsilon: Energy, cutoff: Length,
    ) -> Energy {
        let tilt = if r >= cutoff { 0 } else { (r - cutoff) * force(cutoff, sigma, epsilon) };
        shifted_potential(r, sigma, epsilon, cutoff) + tilt
    }

    /// The force of both [`truncated_potential`] and [`shifted_potential`].
    pub fn truncated_force(r: Length, sigma: Length, epsilon: Energy, cutoff: Length) -> Force {
        -diff(truncated_potential(r, sigma, epsilon, cutoff), r)
    }

    /// The force of [`force_shifted_potential`].
    pub fn force_shifted_force(r: Length, sigma: Length, epsilon: Energy, cutoff: Length) -> Force {
        -diff(force_shifted_potential(r, sigma, epsilon, cutoff), r)
    }

    /// The energy per atom that truncation leaves out of a uniform fluid with `density` atoms per
    /// volume.
    pub fn tail_energy(
        density: 1 / Volume, sigma: Length, epsilon: Energy, cutoff: Length,
    ) -> Energy {
        let ratio = (sigma / cutoff)^3;
        8/3 * PI * density * sigma^3 * epsilon * (ratio^3 / 3 - ratio)
    }

    /// The pressure that truncation leaves out of the same fluid.
    pub fn tail_pressure(
        density: 1 / Volume, sigma: Length, epsilon: Energy, cutoff: Length,
    ) -> Pressure {
        let ratio = (sigma / cutoff)^3;
        16/3 * PI * density^2 * sigma^3 * epsilon * (2/3 * ratio^3 - ratio)
    }

    /// σ and ε between unlike atoms, by the Lorentz-Berthelot rules.
    ///
    /// ```
    /// assert_eq!(dimensia::lj::lorentz_berthelot(1.0, 4.0, 3.0, 9.0), (2.0, 6.0));
    /// ```
    pub fn lorentz_berthelot(
        sigma_a: Length, epsilon_a: Energy, sigma_b: Length, epsilon_b: Energy,
    ) -> (Length, Energy) {
        ((sigma_a + sigma_b) / 2, sqrt(epsilon_a * epsilon_b))
    }
}
