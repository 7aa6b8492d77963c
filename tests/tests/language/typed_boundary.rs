use dimensia::physics;
use uom::si::f64::{
    Angle, Energy, Force, Information, Length, Mass, TemperatureInterval, ThermodynamicTemperature,
    Torque, Velocity,
};
use uom::si::{
    angle, energy, force, information, length, mass, temperature_interval,
    thermodynamic_temperature, torque, velocity,
};

use crate::close;

physics! {
    #[uom]
    fn kinetic(m: Mass in g, v: Velocity in km/h) -> Energy in kJ { m * v^2 / 2 }
    #[uom]
    fn lever(f: [Force; 2], arm: Length, angle: Angle in deg, count: usize) -> (Torque, bool) {
        (norm(f) * arm * sin(angle) * count as f64, angle > 0)
    }
    #[uom]
    fn warmed(t: Temperature in degC, by: TemperatureDifference) -> Temperature in degF { t + by }
    #[uom]
    fn padded(size: Information in bit) -> Information { size + 8[bit] }
}

#[test]
fn uom_quantities_cross_in_si_and_keep_their_kinds() {
    let e: Energy = kinetic_uom(
        Mass::new::<mass::kilogram>(2.0),
        Velocity::new::<velocity::meter_per_second>(3.0),
    );
    close(e.get::<energy::joule>(), 9.0);
    let f = [3.0, 4.0].map(Force::new::<force::newton>);
    let (turning, _): (Torque, bool) =
        lever_uom(f, Length::new::<length::centimeter>(50.0), Angle::new::<angle::degree>(30.0), 2);
    close(turning.get::<torque::newton_meter>(), 2.5);
    let t = ThermodynamicTemperature::new::<thermodynamic_temperature::kelvin>(300.0);
    close(
        warmed_uom(t, TemperatureInterval::new::<temperature_interval::kelvin>(5.0))
            .get::<thermodynamic_temperature::kelvin>(),
        305.0,
    );
    close(padded_uom(Information::new::<information::byte>(2.0)).get::<information::byte>(), 3.0);
}
