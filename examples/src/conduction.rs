//! The heat equation in a rod, by explicit finite differences.

dimensia::physics! {
    /// Writes into `next` the temperatures one step after `now`. The two ends stay as they are.
    pub fn step(
        next: &mut [Temperature in degC],
        now: &[Temperature in degC],
        diffusivity: ThermalDiffusivity in mm^2/s,
        dx: Length in mm,
        dt: Time in ms,
    ) {
        let fourier = diffusivity * dt / dx^2;
        assert!(fourier <= 1/2, "the step is unstable: its Fourier number is {fourier}");
        for (next, t) in next[1..].iter_mut().zip(now.windows(3)) {
            *next = t[1] + fourier * ((t[0] - t[1]) + (t[2] - t[1]));
        }
    }
}
