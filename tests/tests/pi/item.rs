//! The module that a `pi` item becomes.

use dimensia::physics;
use dimensia_tests::assert_close;

physics! {
    pi sphere(drag: Force, rho: Density, v: Velocity, d: Length, mu: DynamicViscosity) {
        find drag;
        repeat rho, v, d;
        group re = rho * v * d / mu;
        expect 2;
    }

    pi pipe(dp: Pressure, l: Length, d: Length, rho: Density, mu: DynamicViscosity, v: Velocity) {}

    pi convection(
        h: HeatTransferCoefficient, d: Length, k: ThermalConductivity, u: Velocity,
        rho: Density, mu: DynamicViscosity, cp: SpecificHeatCapacity,
    ) {}

    pi pendulum(t: Time, l: Length, g: Acceleration, m: Mass) { find t; }

    pi seven(
        p: M^2 * L, q: T / M, r: M^3 / L, s: T^3, t: L^2 * T, u: L / (M^2 * T), v: M * L^2 * T^2,
    ) {
        repeat t, u, v;
    }

    pi gas(v: Velocity, rho: Density, p: Pressure, mu: DynamicViscosity) {}
    pi roots(c: L^(1/2) / T, r: Length, v: Velocity) { repeat r, v; }
    pi powers(a: L^2, b: T^3, c: L * T) {}
    pi nothing(l: Length, t: Time) { expect 0; }
}

fn whole<const N: usize>(row: [i64; N]) -> [(i64, i64); N] {
    row.map(|exponent| (exponent, 1))
}

#[test]
fn constants_describe_the_analysis() {
    assert_eq!(sphere::VARIABLES, ["drag", "rho", "v", "d", "mu"]);
    assert_eq!((sphere::RANK, sphere::COUNT), (3, 2));
    assert_eq!(sphere::EXPONENTS, [[1, -1, -2, -2, 0], [0, 1, 1, 1, -1]].map(whole));
    assert_eq!(sphere::UNUSED, [""; 0]);
    assert_eq!((nothing::COUNT, nothing::UNUSED), (0, &["l", "t"][..]));
    assert_eq!(nothing::groups(1.0, 2.0), [0.0; 0]);
}

#[test]
fn functions_give_the_values() {
    assert_eq!(sphere::groups(500.0, 1000.0, 2.0, 0.5, 0.25), [0.5, 4000.0]);
    assert_eq!(sphere::re(1000.0, 2.0, 0.5, 0.25), 4000.0);
    assert_eq!(sphere::scale(1000.0, 2.0, 0.5, 0.25), 1000.0);
    assert_close(pendulum::scale(2.0, 9.81, 5.0), (2.0_f64 / 9.81).sqrt(), 1e-15);
    assert_eq!(pendulum::UNUSED, ["m"]);
    assert_close(roots::groups(3.0, 16.0, 2.0)[0], 6.0, 1e-15);
}

#[test]
fn without_hints_the_groups_are_the_textbook_ones() {
    assert_eq!(
        pipe::EXPONENTS,
        [[1, 0, 0, -1, 0, -2], [0, 0, 1, 1, -1, 1], [0, 1, -1, 0, 0, 0]].map(whole)
    );
    let (nusselt, reynolds, prandtl) =
        ([1, 1, -1, 0, 0, 0, 0], [0, 1, 0, 1, 1, -1, 0], [0, 0, -1, 0, 0, 1, 1]);
    assert_eq!(convection::EXPONENTS, [nusselt, reynolds, prandtl].map(whole));
    assert_eq!((gas::EXPONENTS, gas::UNUSED), ([whole([-2, -1, 1, 0])], &["mu"][..]));
    assert_eq!(powers::EXPONENTS, [whole([3, 2, -6])]);
}

#[test]
fn repeating_variables_give_exact_exponents() {
    let expected = [
        [1, 0, 0, 0, -11, 5, 8],
        [0, 1, 0, 0, 9, -4, -7],
        [0, 0, 1, 0, -9, 5, 7],
        [0, 0, 0, 1, 15, -6, -12],
    ];
    assert_eq!(seven::EXPONENTS, expected.map(whole));
    assert_eq!(roots::EXPONENTS, [[(1, 1), (1, 2), (-1, 1)]]);
}

#[test]
fn variables_may_carry_units() {
    physics! {
        pi car(drag: Force in kN, rho: Density, v: Velocity in km/h, d: Length in mm, nu: KinematicViscosity in cSt) {
            find drag;
            group re = v * d / nu;
        }
        pi heat(t: Temperature in degC, e: Energy in eV, k: Entropy) { group ratio = k * t / e; }
    }
    let [drag, reynolds] = car::groups(0.24, 1.2, 36.0, 2000.0, 15.0);
    assert_close(drag, 0.5, 1e-15);
    assert_close(reynolds, 20.0 / 15e-6, 1e-15);
    assert_close(car::re(36.0, 2000.0, 15.0), 20.0 / 15e-6, 1e-15);
    // The scale is in the found variable's unit.
    assert_close(car::scale(1.2, 36.0, 2000.0, 15.0), 0.48, 1e-15);
    assert_close(
        heat::ratio(26.85, 1.0, 1.380649e-23),
        300.0 * 1.380649e-23 / 1.602176634e-19,
        1e-14,
    );
}

#[test]
fn a_group_may_hold_roots_and_numbers() {
    physics! {
        pi ship(drag: Force, rho: Density, v: Velocity, l: Length, g: Acceleration) {
            group cd = drag / (1/2 * rho * v^2 * l^2);
            group froude = v / sqrt(g * l);
        }
    }
    assert_eq!(ship::EXPONENTS[1], [(0, 1), (0, 1), (1, 1), (-1, 2), (-1, 2)]);
    assert_close(ship::froude(6.0, 1.0, 9.0), 2.0, 1e-15);
    assert_close(ship::cd(36.0, 2.0, 3.0, 2.0), 1.0, 1e-15);
}

#[test]
fn user_dimensions_take_part() {
    physics! {
        dimension Currency;
        pi bill(cost: Currency, price: Currency / Energy, power: Power, t: Time) { find cost; }
    }
    assert_eq!(bill::scale(2.0, 3.0, 4.0), 24.0);
}
