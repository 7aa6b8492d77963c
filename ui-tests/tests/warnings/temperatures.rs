//! Zeros, steps, offsets and weights on the Celsius and Fahrenheit scales.

const ICE: f64 = 273.15;

crate::cases! {
    BareZero: "fn f(t: Temperature in degC) -> bool { t <= «0» }", "f(-2.0)" => 1.0, 0.0;
    BareZero: "fn f(t: Temperature in degF) -> bool { «0.0» > t }", "f(-2.0)" => 1.0, 0.0;
    BareZero: "fn f(t: Temperature in degC) -> Temperature in degC { t.clamp(«0», 100[degC]) }", "f(-2.0)" => 0.0, -2.0;
    BareZero: "const MELTS: Temperature in degC = «0»;", "MELTS" => 0.0, -ICE;
    BareZero: "struct Bath { t: Temperature in degF } fn f() -> Bath { Bath { t: «0.0» } }", "f().t" => 0.0, -459.67;
    BareZero: "fn k(t: Temperature in degC) -> Temperature { t } fn f() -> Temperature { k(«0») }", "f()" => ICE, 0.0;
    BareZero: "fn f(t: Temperature in degC, ice: bool) -> Temperature in degC { if ice { «0.0» } else { t } }", "f(5.0, true)" => 0.0, -ICE;
    BareZero: "fn f(t: Temperature in degC) -> bool { let ice = «0.0»; t < ice }", "f(-2.0)" => 1.0, 0.0;
    BareZero: "fn f(a: Temperature in degC, b: Temperature in degC) -> bool { (a + b) / 2 < «0» }", "f(-5.0, 1.0)" => 1.0, 0.0;
    BareZero: "fn f(t: Temperature in degC, h: Length) -> bool { t - 6.5[K/km] * h < «0» }", "f(5.0, 1000.0)" => 1.0, 0.0;
    BareZero: "fn f(all: &[Temperature in degC]) -> bool { all.iter().filter(|t| **t < «0.0»).count() > 0 }", "f(&[-2.0])" => 1.0, 0.0;
    BareZero: "fn f(all: &[Temperature in degC]) -> bool { all.iter().sum() / all.len() as f64 < «0» }", "f(&[-2.0])" => 1.0, 0.0;
    BareZero: "fn f(rise: TemperatureDifference) -> Temperature in degC { let mut t = «0.0»; t += rise; t }", "f(4.0)" => 4.0, 4.0 - ICE;
    BareZero: "with (t: Temperature in degC) -> bool { t > «0» }", "let t = -2.0" => 0.0, 1.0;
    BareZero: "#[dimensia::checked] fn f(t: dim![Temperature in degC]) -> dim![Temperature in degC] { t.max(«0.0») }", "f(-2.0)" => 0.0, -2.0;
    BareZero: "fn f(t: Temperature in degC) -> 1 { (t - «0.0») / 1[K] }", "f(5.0)" => 5.0, 278.15;
    BareZero: "fn middle<D>(a: D, b: D) -> D { (a + b) / 2 } fn f(a: Temperature in degC, b: Temperature in degC) -> bool { middle(a, b) < «0» }", "f(-5.0, 1.0)" => 1.0, 0.0;
    BareZero: "fn mean<D>(all: &[D]) -> D { all.iter().sum() / all.len() as f64 } fn f(all: &[Temperature in degF]) -> bool { mean(all) < «0» }", "f(&[-2.0])" => 1.0, 0.0;
    DifferenceAsTemperature: "fn gap<D>(a: D, b: D) -> D { let d: D = a - b; d } fn f(a: Temperature in degC, b: Temperature in degC) -> Temperature in degC { «gap(a, b)» }", "f(9.0, 2.0)" => 7.0, 7.0 - ICE;
    SignOfReading: "fn f(t: Temperature in degC) -> bool { «t».is_sign_negative() }", "f(-5.0)" => 1.0, 0.0;
    TotalOfTemperatures: "fn f(all: &[Temperature in degC]) -> Temperature in degC { «all.iter().sum()» }", "f(&[1.0, 2.0])" => 3.0, 3.0 + ICE;

    PointAsStep: "fn f(t: Temperature in degC) -> 1 { floor(«t / 5[degC]») }", "f(17.0)" => 3.0, 1.0;
    PointAsStep: "fn f(d: TemperatureDifference) -> 1 { d % «5[degC]» / 1[K] }", "f(17.0)" => 2.0, 17.0;
    PointAsStep: "fn f(t: Temperature in degC) -> 1 { 3^((t - 25[degC]) / «10[degC]») }", "f(45.0)" => 9.0, 3f64.powf(20.0 / 283.15);
    PointAsStep: "fn f(t: Temperature in degF) -> 1 { (t - 60[degF]) / «18[degF]» }", "f(96.0)" => 2.0, 36.0 / 477.67;
    PointAsStep: "fn f(t: Temperature in degC) -> 1 { let step = 10[degC]; (t - 25[degC]) / «step» }", "f(45.0)" => 2.0, 20.0 / 283.15;
    PointAsStep: "fn f(code: i32) -> Temperature in degC { «code as f64 * 0.25[degC]» }", "f(80)" => 20.0, 80.0 * 273.4 - ICE;
    PointAsStep: "const LSB: Temperature in degC = 0.25[degC]; fn f(code: i32) -> Temperature in degC { «LSB * code as f64» }", "f(80)" => 20.0, 80.0 * 273.4 - ICE;
    PointAsStep: "fn f(t: Temperature in degC, n: u32) -> Temperature in degC { t + n as f64 * «5[degC]» }", "f(10.0, 2)" => 20.0, 566.3;
    PointAsStep: "fn f(m: Mass) -> Energy { m * 900[J/(kg*K)] * «30[degC]» }", "f(1.0)" => 27_000.0, 900.0 * 303.15;
    PointAsStep: "fn f(m: Mass, c: SpecificHeatCapacity) -> Energy { m * c * «30[degC]» }", "f(1.0, 2.0)" => 60.0, 606.3;
    PointAsStep: "fn f(h: Length) -> TemperatureDifference { h * («6.5[degC]» / 1[km]) }", "f(2000.0)" => 13.0, 559.3;
    PointAsStep: "fn f(p: Power) -> ThermalConductance { p / «20[degC]» }", "f(100.0)" => 5.0, 100.0 / 293.15;
    PointAsStep: "fn f(l: Length) -> Length { l * 12e-6[1/K] * «50[degC]» }", "f(1e6)" => 600.0, 12.0 * 323.15;

    ReadingAsFactor: "fn f(t: Temperature in degC) -> Velocity { 331.3[m/s] + 0.606[m/s/degC] * «t» }", "f(20.0)" => 343.42, 331.3 + 0.606 * 293.15;
    ReadingAsFactor: "fn f(t: Temperature in degF, k: _ in 1/degF) -> 1 { 1 + k * «t» }", "f(50.0, 0.01)" => 1.5, 6.0967;
    ReadingAsFactor: "const A: _ = 4e-3[1/K]; fn f(t: Temperature in degC) -> 1 { 1 + A * «t» }", "f(50.0)" => 1.2, 2.2926;
    ReadingAsFactor: "fn f(t: Temperature in degC) -> 1 { 1 + 4e-3[1/degC] * «t» - 1e-6[1/degC^2] * «t»^2 }", "f(100.0)"
        => 1.39, 1.0 + 4e-3 * 373.15 - 1e-6 * 373.15 * 373.15;
    ReadingAsFactor: "fn f(t: Temperature in degC) -> 1 { «t» / 1[delta_degC] }", "f(20.0)" => 20.0, 293.15;

    FittedToReading: "fn f(t: Temperature in degC) -> 1 { «17.625 * t / (t + 243.04[degC])» }", "f(10.0)"
        => 176.25 / 253.04, 17.625 * 283.15 / (283.15 + 516.19);
    FittedToReading: "fn f(t: Temperature in degC) -> 1 { «17.625 * t / (243.04[K] + t)» }", "f(10.0)"
        => 176.25 / 253.04, 17.625 * 283.15 / (283.15 + 243.04);
    FittedToReading: "fn f(t: Temperature in degC) -> 1 { 8.07 - 1730[K] / («t + 233.4[delta_degC]») }", "f(100.0)"
        => 8.07 - 1730.0 / 333.4, 8.07 - 1730.0 / 606.55;

    OffsetByHand: "fn f(t: Temperature in degC) -> Temperature { «273.15[K] + t» }", "f(5.0)" => 278.15, 551.3;
    OffsetByHand: "fn f(t: Temperature in degC) -> Energy in eV { si::k_B * («t + 273[delta_degC]») }", "f(26.85)"
        => 300.0 * 1.380_649e-23 / 1.602_176_634e-19, 573.0 * 1.380_649e-23 / 1.602_176_634e-19;
    OffsetByHand: "fn f(t: Temperature in degC) -> 1 { 300[K] / («t + 273.15[degC]») }", "f(26.85)" => 1.0, 300.0 / 846.3;
    OffsetByHand: "fn f(t: Temperature in degF) -> Temperature in degR { «t + 459.67[degR]» }", "f(40.0)" => 499.67, 959.34;
    OffsetByHand: "const ZERO: Theta = 273.15[K]; fn f(t: Temperature in degC) -> Temperature { let k = «t + ZERO»; k }", "f(5.0)" => 278.15, 551.3;
    OffsetByHand: "fn f(t: Temperature in degC) -> Temperature { let mut k = t; k += «273.15[K]»; k }", "f(5.0)" => 278.15, 551.3;
    OffsetByHand: "fn f(t: Temperature in degC) -> 1 { «t / 1[K] + 273.15» }", "f(5.0)" => 278.15, 551.3;
    OffsetByHand: "fn f(t: Temperature) -> Temperature { «t + 273.15[K]» }", "f(5.0)" => 5.0, 278.15;
    OffsetByHand: "fn f(t: Temperature) -> Temperature in degC { «t - 273.15[K]» }", "f(300.0)" => 26.85, 26.85 - ICE;
    OffsetByHand: "fn f(t: Temperature in degC) -> Temperature in degF { «t * 9 / 5 + 32[delta_degF]» }", "f(100.0)"
        => 212.0, 373.15 * 1.8 * 1.8 + 32.0 - 459.67;
    OffsetByHand: "fn f(t: Temperature in degC) -> Temperature in degF { «1.8 * t + 32[degF]» }", "f(100.0)" => 212.0, 373.15 * 1.8 * 1.8 + 32.0;

    SumOfTemperatures: "fn f(t: Temperature in degC) -> Temperature in degC { let mut u = t; u += «3[degC]»; u }", "f(10.0)" => 13.0, 286.15;
    SumOfTemperatures: "fn f(t: Temperature in degF) -> Temperature in degF { let mut u = t; for _ in 0..2 { u = u + «3[degF]»; } u }", "f(10.0)" => 16.0, 935.34;
    SumOfTemperatures: "fn f(t: Temperature in degC) -> 1 { (t + «15[degC]») / 300[K] }", "f(11.85)" => 1.0, 573.15 / 300.0;
    SumOfTemperatures: "fn f(a: Temperature in degC, b: Temperature in degC) -> Temperature in degC { 2[K] + a + «b» }", "f(10.0, 5.0)" => 17.0, 17.0 + ICE;
    SumOfTemperatures: "fn f(a: Temperature in degC, b: Temperature in degC) -> Temperature in degC { let mut s = 0.0; s += a; s += «b»; s }", "f(10.0, 5.0)" => 15.0, 15.0 + ICE;
    SumOfTemperatures: "fn f(a: Temperature in degC, b: Temperature in degC, c: bool) -> Temperature in degC { let mut s = a; if c { s += «b»; } s }", "f(10.0, 5.0, true)" => 15.0, 15.0 + ICE;

    DifferenceAsTemperature: "fn f(v: Voltage) -> Temperature in degC { «(v - 400[mV]) / 19.5[mV/degC]» }", "f(0.79)" => 20.0, 20.0 - ICE;
    DifferenceAsTemperature: "fn f(v: Voltage, k: _ in degF/V) -> Temperature in degF { «k * v» }", "f(0.7, 100.0)" => 70.0, 70.0 - 459.67;
    DifferenceAsTemperature: "fn f(x: 1) -> Temperature in degC { «x * 1[delta_degC]» }", "f(20.0)" => 20.0, 20.0 - ICE;
    DifferenceAsTemperature: "fn f(t: Temperature in degF) -> Temperature in degC { «(t - 32[degF]) * 5 / 9» }", "f(212.0)" => 100.0, 500.0 / 9.0 - ICE;
    DifferenceAsTemperature: "fn f(a: Temperature in degC, b: Temperature in degC) -> Temperature in degC { let mut d = a; d -= b; «d» }", "f(9.0, 4.0)" => 5.0, 5.0 - ICE;

    TemperatureAsDifference: "fn f(all: &[Temperature in degC]) -> Vec<TemperatureDifference> { all.iter().map(|&t| if t > 90[degC] { 0[K] } else { «t» }).collect() }", "f(&[20.0])[0]" => 20.0, 293.15;
    TemperatureAsDifference: "fn f(t: Temperature in degC, on: bool) -> TemperatureDifference { let mut d = 0[K]; if on { d = «t»; } d }", "f(20.0, true)" => 20.0, 293.15;
}
