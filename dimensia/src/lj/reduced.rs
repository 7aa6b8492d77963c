//! The units in which σ, ε and the mass are 1.

crate::physics! {
    /// The size in SI of each reduced unit. Multiply a reduced value by its unit to get SI.
    ///
    /// ```
    /// let units = dimensia::lj::ARGON.reduced_units();
    /// let kelvins = 1.44 * units.temperature;
    /// assert!((kelvins - 134.352).abs() < 1e-9);
    /// ```
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[non_exhaustive]
    pub struct ReducedUnits {
        /// σ.
        pub length: Length,
        /// ε.
        pub energy: Energy,
        /// m.
        pub mass: Mass,
        /// σ√(m/ε).
        pub time: Time,
        /// √(ε/m).
        pub velocity: Velocity,
        /// ε/σ.
        pub force: Force,
        /// ε/σ³.
        pub pressure: Pressure,
        /// ε/k_B.
        pub temperature: Temperature,
        /// 1/σ³.
        pub number_density: 1 / Volume,
    }

    impl ReducedUnits {
        /// The units for particles with these parameters, in SI.
        pub fn new(sigma: Length, epsilon: Energy, mass: Mass) -> Self {
            Self {
                length: sigma,
                energy: epsilon,
                mass,
                time: sigma * sqrt(mass / epsilon),
                velocity: sqrt(epsilon / mass),
                force: epsilon / sigma,
                pressure: epsilon / sigma^3,
                temperature: epsilon / si::k_B,
                number_density: 1 / sigma^3,
            }
        }
    }
}
