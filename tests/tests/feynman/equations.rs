//! Equations of the Feynman Lectures, named by volume, chapter and number, as selected for the
//! Feynman symbolic regression database (Udrescu and Tegmark). The database's I.43.16 is not
//! homogeneous, and is a UI test.

/// Compiles the equations, and keeps their text beside a way to call each.
macro_rules! equations {
    ($($name:ident($($parameter:ident: $dimension:expr),*) -> $result:expr => $formula:expr;)*) => {
        dimensia::physics! { $(fn $name($($parameter: $dimension),*) -> $result { $formula })* }

        pub const EQUATIONS: &[Equation] = &[$(Equation {
            name: stringify!($name),
            parameters: &[$((stringify!($parameter), stringify!($dimension))),*],
            result: stringify!($result),
            formula: stringify!($formula),
            call: |arguments| {
                let mut arguments = arguments.iter();
                $name($(*arguments.next().expect(stringify!($parameter))),*)
            },
        }),*];
    };
}

pub struct Equation {
    pub name: &'static str,
    /// Each with its dimension.
    pub parameters: &'static [(&'static str, &'static str)],
    pub result: &'static str,
    pub formula: &'static str,
    pub call: fn(&[f64]) -> f64,
}

equations! {
    i_6_2(sigma: 1, theta: 1) -> 1
        => exp(-(theta / sigma)^2 / 2) / (sqrt(2 * PI) * sigma);
    i_8_14(x1: L, x2: L, y1: L, y2: L) -> L
        => sqrt((x2 - x1)^2 + (y2 - y1)^2);
    i_9_18(m1: M, m2: M, G: L^3/M/T^2, x1: L, x2: L, y1: L, y2: L, z1: L, z2: L) -> L*M/T^2
        => G * m1 * m2 / ((x2 - x1)^2 + (y2 - y1)^2 + (z2 - z1)^2);
    i_12_1(mu: 1, Nn: L*M/T^2) -> L*M/T^2
        => mu * Nn;
    i_12_5(q2: T*I, Ef: L*M/T^3/I) -> L*M/T^2
        => q2 * Ef;
    i_13_4(m: M, v: L/T, u: L/T, w: L/T) -> L^2*M/T^2
        => 1 / 2 * m * (v^2 + u^2 + w^2);
    i_14_3(m: M, g: L/T^2, z: L) -> L^2*M/T^2
        => m * g * z;
    i_14_4(k_spring: M/T^2, x: L) -> L^2*M/T^2
        => 1 / 2 * k_spring * x^2;
    i_15_3x(x: L, u: L/T, c: L/T, t: T) -> L
        => (x - u * t) / sqrt(1 - u^2 / c^2);
    i_15_3t(x: L, c: L/T, u: L/T, t: T) -> T
        => (t - u * x / c^2) / sqrt(1 - u^2 / c^2);
    i_15_1(m_0: M, v: L/T, c: L/T) -> L*M/T
        => m_0 * v / sqrt(1 - v^2 / c^2);
    i_16_6(c: L/T, v: L/T, u: L/T) -> L/T
        => (u + v) / (1 + u * v / c^2);
    i_18_4(m1: M, m2: M, r1: L, r2: L) -> L
        => (m1 * r1 + m2 * r2) / (m1 + m2);
    i_18_14(m: M, r: L, v: L/T, theta: 1) -> L^2*M/T
        => m * r * v * sin(theta);
    i_24_6(m: M, omega: 1/T, omega_0: 1/T, x: L) -> L^2*M/T^2
        => 1 / 2 * m * (omega^2 + omega_0^2) * 1 / 2 * x^2;
    i_25_13(q: T*I, C: T^4*I^2/L^2/M) -> L^2*M/T^3/I
        => q / C;
    i_29_4(omega: 1/T, c: L/T) -> 1/L
        => omega / c;
    i_29_16(x1: L, x2: L, theta1: 1, theta2: 1) -> L
        => sqrt(x1^2 + x2^2 - 2 * x1 * x2 * cos(theta1 - theta2));
    i_34_1(c: L/T, v: L/T, omega_0: 1/T) -> 1/T
        => omega_0 / (1 - v / c);
    i_34_14(c: L/T, v: L/T, omega_0: 1/T) -> 1/T
        => (1 + v / c) / sqrt(1 - v^2 / c^2) * omega_0;
    i_37_4(I1: M/T^3, I2: M/T^3, delta: 1) -> M/T^3
        => I1 + I2 + 2 * sqrt(I1 * I2) * cos(delta);
    i_39_1(pr: M/L/T^2, V: L^3) -> L^2*M/T^2
        => 3 / 2 * pr * V;
    i_39_11(gamma: 1, pr: M/L/T^2, V: L^3) -> L^2*M/T^2
        => 1 / (gamma - 1) * pr * V;
    i_39_22(n: 1, T: Theta, V: L^3, kb: L^2*M/T^2/Theta) -> M/L/T^2
        => n * kb * T / V;
    i_40_1(n_0: 1, m: M, x: L, T: Theta, g: L/T^2, kb: L^2*M/T^2/Theta) -> 1
        => n_0 * exp(-m * g * x / (kb * T));
    i_41_16(omega: 1/T, T: Theta, h: L^2*M/T, kb: L^2*M/T^2/Theta, c: L/T) -> M/T^2
        => h / (2 * PI) * omega^3 / (PI^2 * c^2 * (exp((h / (2 * PI)) * omega / (kb * T)) - 1));
    i_43_31(mob: T/M, T: Theta, kb: L^2*M/T^2/Theta) -> L^2/T
        => mob * kb * T;
    i_43_43(gamma: 1, kb: L^2*M/T^2/Theta, A: L^2, v: L/T) -> L*M/T^3/Theta
        => 1 / (gamma - 1) * kb * v / A;
    i_44_4(n: 1, kb: L^2*M/T^2/Theta, T: Theta, V1: L^3, V2: L^3) -> L^2*M/T^2
        => n * kb * T * ln(V2 / V1);
    i_48_2(m: M, v: L/T, c: L/T) -> L^2*M/T^2
        => m * c^2 / sqrt(1 - v^2 / c^2);
    i_50_26(x1: L, omega: 1/T, t: T, alpha: 1) -> L
        => x1 * (cos(omega * t) + alpha * cos(omega * t)^2);
    ii_2_42(kappa: L*M/T^3/Theta, T1: Theta, T2: Theta, A: L^2, d: L) -> L^2*M/T^3
        => kappa * (T2 - T1) * A / d;
    ii_3_24(Pwr: L^2*M/T^3, r: L) -> M/T^3
        => Pwr / (4 * PI * r^2);
    ii_4_23(q: T*I, epsilon: T^4*I^2/L^3/M, r: L) -> L^2*M/T^3/I
        => q / (4 * PI * epsilon * r);
    ii_6_11(epsilon: T^4*I^2/L^3/M, p_d: L*T*I, theta: 1, r: L) -> L^2*M/T^3/I
        => 1 / (4 * PI * epsilon) * p_d * cos(theta) / r^2;
    ii_6_15a(epsilon: T^4*I^2/L^3/M, p_d: L*T*I, r: L, x: L, y: L, z: L) -> L*M/T^3/I
        => p_d / (4 * PI * epsilon) * 3 * z / r^5 * sqrt(x^2 + y^2);
    ii_6_15b(epsilon: T^4*I^2/L^3/M, p_d: L*T*I, theta: 1, r: L) -> L*M/T^3/I
        => p_d / (4 * PI * epsilon) * 3 * cos(theta) * sin(theta) / r^3;
    ii_10_9(sigma_den: T*I/L^2, epsilon: T^4*I^2/L^3/M, chi: 1) -> L*M/T^3/I
        => sigma_den / epsilon * 1 / (1 + chi);
    ii_13_17(epsilon: T^4*I^2/L^3/M, c: L/T, I: I, r: L) -> M/T^2/I
        => 1 / (4 * PI * epsilon * c^2) * 2 * I / r;
    ii_13_23(rho_c_0: T*I/L^3, v: L/T, c: L/T) -> T*I/L^3
        => rho_c_0 / sqrt(1 - v^2 / c^2);
    ii_15_5(p_d: L*T*I, Ef: L*M/T^3/I, theta: 1) -> L^2*M/T^2
        => -p_d * Ef * cos(theta);
    ii_27_16(epsilon: T^4*I^2/L^3/M, c: L/T, Ef: L*M/T^3/I) -> M/T^3
        => epsilon * c * Ef^2;
    ii_27_18(epsilon: T^4*I^2/L^3/M, Ef: L*M/T^3/I) -> M/L/T^2
        => epsilon * Ef^2;
    ii_34_2a(q: T*I, v: L/T, r: L) -> I
        => q * v / (2 * PI * r);
    ii_34_2(q: T*I, v: L/T, r: L) -> L^2*I
        => q * v * r / 2;
    ii_34_29a(q: T*I, h: L^2*M/T, m: M) -> L^2*I
        => q * h / (4 * PI * m);
    ii_34_29b(g_: 1, h: L^2*M/T, Jz: L^2*M/T, mom: L^2*I, B: M/T^2/I) -> L^2*M/T^2
        => g_ * mom * B * Jz / (h / (2 * PI));
    ii_35_18(n_0: 1, kb: L^2*M/T^2/Theta, T: Theta, mom: L^2*I, B: M/T^2/I) -> 1
        => n_0 / (exp(mom * B / (kb * T)) + exp(-mom * B / (kb * T)));
    ii_36_38(mom: L^2*I, H: M/T^2/I, kb: L^2*M/T^2/Theta, T: Theta, alpha: 1, epsilon: T^4*I^2/L^3/M, c: L/T, M: I/L) -> 1
        => mom * H / (kb * T) + (mom * alpha) / (epsilon * c^2 * kb * T) * M;
    ii_38_3(Y: M/L/T^2, A: L^2, d: L, x: L) -> L*M/T^2
        => Y * A * x / d;
    iii_4_33(h: L^2*M/T, omega: 1/T, kb: L^2*M/T^2/Theta, T: Theta) -> L^2*M/T^2
        => (h / (2 * PI)) * omega / (exp((h / (2 * PI)) * omega / (kb * T)) - 1);
    iii_8_54(E_n: L^2*M/T^2, t: T, h: L^2*M/T) -> 1
        => sin(E_n * t / (h / (2 * PI)))^2;
    iii_9_52(p_d: L*T*I, Ef: L*M/T^3/I, t: T, h: L^2*M/T, omega: 1/T, omega_0: 1/T) -> 1
        => (p_d * Ef * t / (h / (2 * PI))) * sin((omega - omega_0) * t / 2)^2 / ((omega - omega_0) * t / 2)^2;
    iii_13_18(E_n: L^2*M/T^2, d: L, k: 1/L, h: L^2*M/T) -> L/T
        => 2 * E_n * d^2 * k / (h / (2 * PI));
    iii_14_14(I_0: I, q: T*I, Volt: L^2*M/T^3/I, kb: L^2*M/T^2/Theta, T: Theta) -> I
        => I_0 * (exp(q * Volt / (kb * T)) - 1);
    iii_15_14(h: L^2*M/T, E_n: L^2*M/T^2, d: L) -> M
        => (h / (2 * PI))^2 / (2 * E_n * d^2);
    iii_15_27(alpha: 1, n: 1, d: L) -> 1/L
        => 2 * PI * alpha / (n * d);
    iii_17_37(beta: 1, alpha: 1, theta: 1) -> 1
        => beta * (1 + alpha * cos(theta));
    iii_21_20(rho_c_0: T*I/L^3, q: T*I, A_vec: L*M/T^2/I, m: M) -> I/L^2
        => -rho_c_0 * q * A_vec / m;
}
