//! Kernels written as ordinary `f64` Rust, and again under `#[checked]` with only the signature changed.

use dimensia::checked;

use crate::close;

macro_rules! twins {
    ($plain:ident $plain_parameters:tt -> $plain_result:ty; $checked:ident $parameters:tt -> $result:ty; $body:tt) => {
        fn $plain $plain_parameters -> $plain_result $body
        #[checked]
        fn $checked $parameters -> $result $body
    };
}

twins! {
    plain_rk4(x0: f64, v0: f64, k: f64, c: f64, m: f64, dt: f64, steps: usize) -> Vec<(f64, f64)>;
    rk4(x0: Length, v0: Velocity, k: Stiffness, c: Damping, m: Mass, dt: Time, steps: usize) -> Vec<(Length, Velocity)>;
    {
        const SIXTH: f64 = 1.0 / 6.0;
        let accel = |x: f64, v: f64| -> f64 { (-k * x - c * v) / m };
        let (mut x, mut v) = (x0, v0);
        let mut path = Vec::with_capacity(steps);
        for _ in 0..steps {
            let (k1x, k1v) = (v, accel(x, v));
            let (k2x, k2v) = (v + 0.5 * dt * k1v, accel(x + 0.5 * dt * k1x, v + 0.5 * dt * k1v));
            let (k3x, k3v) = (v + 0.5 * dt * k2v, accel(x + 0.5 * dt * k2x, v + 0.5 * dt * k2v));
            let (k4x, k4v) = (v + dt * k3v, accel(x + dt * k3x, v + dt * k3v));
            x += dt * SIXTH * (k1x + 2.0 * k2x + 2.0 * k3x + k4x);
            v += dt * SIXTH * (k1v + 2.0 * k2v + 2.0 * k3v + k4v);
            path.push((x, v));
        }
        path
    }
}

twins! {
    plain_statistics(t: &[f64], p: &[f64]) -> (f64, f64, f64);
    statistics(t: &[Time], p: &[Power]) -> (Energy, Power, Power);
    {
        assert_eq!(t.len(), p.len(), "one power for each time");
        let energy: f64 = t.windows(2).zip(p.windows(2)).map(|(t, p)| 0.5 * (p[0] + p[1]) * (t[1] - t[0])).sum();
        let n = p.len() as f64;
        let mean = p.iter().sum::<f64>() / n;
        let variance = p.iter().map(|&x| (x - mean).powi(2)).sum::<f64>() / (n - 1.0);
        (energy, variance.sqrt(), p.iter().cloned().fold(f64::NEG_INFINITY, f64::max))
    }
}

twins! {
    plain_forces(pos: &[[f64; 3]], mass: &[f64], g: f64, soft: f64) -> Vec<[f64; 3]>;
    forces(pos: &[[Length; 3]], mass: &[Mass], g: dim![L^3 / M / T^2], soft: Length) -> Vec<[Force; 3]>;
    {
        let n = pos.len();
        let mut out = vec![[0.0f64; 3]; n];
        for i in 0..n {
            for j in (i + 1)..n {
                let mut d = [0.0; 3];
                for (k, d) in d.iter_mut().enumerate() {
                    *d = pos[j][k] - pos[i][k];
                }
                let r2 = d.iter().map(|c| c * c).sum::<f64>() + soft.powi(2);
                let strength = g * mass[i] * mass[j] * r2.powf(-1.5) * std::f64::consts::SQRT_2;
                for (k, &d) in d.iter().enumerate() {
                    out[i][k] += strength * d;
                    out[j][k] -= strength * d;
                }
            }
        }
        out
    }
}

#[test]
fn idiomatic_kernels_are_bit_identical() {
    assert_eq!(
        rk4(1.0, 0.1, 3.0, 0.2, 0.7, 0.01, 500),
        plain_rk4(1.0, 0.1, 3.0, 0.2, 0.7, 0.01, 500)
    );
    let t: Vec<f64> = (0..99).map(|i| f64::from(i).powf(1.1)).collect();
    let p: Vec<f64> = t.iter().map(|t| t.sin() + 2.0).collect();
    assert_eq!(statistics(&t, &p), plain_statistics(&t, &p));
    let pos: Vec<[f64; 3]> = t.iter().map(|t| [t.sin(), t.cos(), t.sqrt()]).collect();
    assert_eq!(forces(&pos, &p, 6.7e-3, 0.01), plain_forces(&pos, &p, 6.7e-3, 0.01));
}

#[checked]
#[derive(Clone)]
struct Tank {
    volume: dim![Volume in L],
}

#[checked]
impl Tank {
    fn mass(&self, density: Density) -> Mass {
        use self::Tank;
        self.volume * density
    }
}

struct Plain;

impl Plain {
    #[checked]
    fn square(&self, x: Length) -> Area {
        x * x
    }

    #[checked(associated)]
    fn half(x: Length) -> Length {
        x / 2.0
    }
}

#[checked]
#[system(Cgs)]
fn in_cgs(x: dim![Length in m]) -> Area {
    x ^ 2
}

#[checked]
fn calls_another(x: Length) -> Area {
    use crate::attribute::in_cgs;
    in_cgs(x)
}

#[test]
fn structs_impls_and_calls_work_under_the_attribute() {
    close(Tank { volume: 2.0 }.mass(1000.0), 2.0);
    assert_eq!(Plain.square(3.0), 9.0);
    assert_eq!((Plain::half(3.0), in_cgs(2.0), calls_another(2.0)), (1.5, 4e4, 4.0));
}

twins! {
    plain_halving(xs: &[f64]) -> f64;
    halving(xs: &[Length]) -> Length;
    {
        let (mut positive, mut n, mut total) = (0, 10, 0.0);
        for x in xs {
            if *x > 0.0 {
                positive += 1;
            }
        }
        while n > 0 {
            total += xs[0];
            n /= 2;
        }
        total * f64::from(positive / 2)
    }
}

#[test]
fn counters_divide_as_they_do_in_rust() {
    assert_eq!((halving(&[1.0, 2.0, 3.0]), plain_halving(&[1.0, 2.0, 3.0])), (4.0, 4.0));
}
