//! What the rocket can tell of its own flight.

use dimensia::types::{Length, Velocity};
use serde::Deserialize;

use crate::flight::Flight;
use crate::kalman::Filter;

dimensia::physics! {
    fn reading(height: Length, resolution: Length) -> Length {
        round(height / resolution) * resolution
    }

    /// The variance of an error that is uniform over one step of the scale.
    fn rounding_variance(resolution: Length) -> Area {
        resolution^2 / 12
    }

    /// An altimeter, and the filter that smooths its readings.
    #[quantities]
    #[derive(Clone, Copy, Debug, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Tracker {
        /// The altimeter rounds to a multiple of this.
        pub resolution: Length,
        /// The filter's tuning.
        pub process_noise: Velocity^2 / Time,
    }
}

/// The highest estimates of a flight.
#[derive(Clone, Copy, Debug)]
pub struct Peaks {
    /// The greatest height.
    pub apogee: Length,
    /// The greatest upward speed.
    pub top_speed: Velocity,
}

impl Tracker {
    /// Reads the altimeter at each sample of a flight.
    pub fn follow(&self, flight: &Flight) -> Peaks {
        let variance = rounding_variance(self.resolution);
        let mut filter = Filter::at_rest(self.process_noise);
        let mut peaks = Peaks { apogee: 0.0, top_speed: 0.0 };
        let mut previous_time = 0.0;
        for sample in &flight.samples {
            filter.predict(sample.time - previous_time);
            filter.update(reading(sample.height, self.resolution), variance);
            peaks.apogee = peaks.apogee.max(filter.height());
            peaks.top_speed = peaks.top_speed.max(filter.speed());
            previous_time = sample.time;
        }
        peaks
    }
}
