// glam. The entries of a vector or matrix have one unit, and a transform has its translation's.
#![flat]

#[number] pub struct Vector<S, const N: usize> { pub x: S, pub y: S, pub z: S, pub w: S }
pub type Vec2 = Vector<f32, 2>;
pub type Vec3 = Vector<f32, 3>;
pub type Vec3A = Vector<f32, 3>;
pub type Vec4 = Vector<f32, 4>;
pub type DVec2 = Vector<f64, 2>;
pub type DVec3 = Vector<f64, 3>;
pub type DVec4 = Vector<f64, 4>;
pub type IVec2 = Vector<i32, 2>;
pub type IVec3 = Vector<i32, 3>;
pub type UVec2 = Vector<u32, 2>;
pub type UVec3 = Vector<u32, 3>;
pub type IVec4 = Vector<i32, 4>;
pub type UVec4 = Vector<u32, 4>;

pub fn vec2(x: A<f32>, y: A<f32>) -> A<Vec2>;
pub fn vec3(x: A<f32>, y: A<f32>, z: A<f32>) -> A<Vec3>;
pub fn vec3a(x: A<f32>, y: A<f32>, z: A<f32>) -> A<Vec3A>;
pub fn vec4(x: A<f32>, y: A<f32>, z: A<f32>, w: A<f32>) -> A<Vec4>;
pub fn dvec2(x: A, y: A) -> A<DVec2>;
pub fn dvec3(x: A, y: A, z: A) -> A<DVec3>;
pub fn dvec4(x: A, y: A, z: A, w: A) -> A<DVec4>;

impl<S: Float, const N: usize> Vector<S, N> {
    const ZERO: Self = Self::splat(0.0);
    const ONE: Self;
    const NEG_ONE: Self;
    const MIN: Self;
    const MAX: Self;
    const NAN: Self;
    const INFINITY: Self;
    const NEG_INFINITY: Self;
    const X: Self;
    const Y: Self;
    const Z: Self;
    const NEG_X: Self;
    const NEG_Y: Self;
    const NEG_Z: Self;
    #[variadic] fn new(entry: A<S>) -> A<Self>;
    fn splat(entry: A<S>) -> A<Self>;
    fn from_array(entries: [A<S>; N]) -> A<Self>;
    fn from_slice(entries: &[A<S>]) -> A<Self>;
    fn from_angle(angle: Angle<S>) -> Self;
    fn to_array(self: &A<Self>) -> [A<S>; N];
    fn index(self: &A<Self>, position: usize) -> A<S>;
    fn with_x(self: A<Self>, x: A<S>) -> A<Self>;
    fn with_y(self: A<Self>, y: A<S>) -> A<Self>;
    fn with_z(self: A<Self>, z: A<S>) -> A<Self>;
    fn extend(self: A<Self>, last: A<S>) -> A<Vector<S, _>>;
    fn truncate(self: A<Self>) -> A<Vector<S, _>>;
    fn xy(self: A<Self>) -> A<Vector<S, 2>>;
    fn xz(self: A<Self>) -> A<Vector<S, 2>>;
    fn yz(self: A<Self>) -> A<Vector<S, 2>>;
    fn yx(self: A<Self>) -> A<Vector<S, 2>>;
    fn xyz(self: A<Self>) -> A<Vector<S, 3>>;
    fn as_vec2(self: &A<Self>) -> A<Vec2>;
    fn as_vec3(self: &A<Self>) -> A<Vec3>;
    fn as_vec3a(self: &A<Self>) -> A<Vec3A>;
    fn as_dvec2(self: &A<Self>) -> A<DVec2>;
    fn as_dvec3(self: &A<Self>) -> A<DVec3>;
    fn as_ivec2(self: &A<Self>) -> A<IVec2>;
    fn as_ivec3(self: &A<Self>) -> A<IVec3>;
    fn as_uvec2(self: &A<Self>) -> A<UVec2>;
    fn as_uvec3(self: &A<Self>) -> A<UVec3>;
    fn dot(self: A<Self>, other: B<Self>) -> dim![A * B, S];
    fn cross(self: A<Self>, other: B<Self>) -> dim![A * B, Self];
    fn perp_dot(self: A<Self>, other: B<Self>) -> dim![A * B, S];
    fn perp(self: A<Self>) -> A<Self>;
    fn rotate(self: A<Self>, other: B<Self>) -> dim![A * B, Self];
    fn length(self: A<Self>) -> A<S>;
    fn length_squared(self: A<Self>) -> dim![A^2, S];
    fn length_recip(self: A<Self>) -> dim![1 / A, S];
    fn distance(self: A<Self>, other: A<Self>) -> A<S>;
    fn distance_squared(self: A<Self>, other: A<Self>) -> dim![A^2, S];
    fn normalize(self: A<Self>) -> Self;
    fn normalize_or_zero(self: A<Self>) -> Self;
    fn normalize_or(self: A<Self>, fallback: Self) -> Self;
    fn try_normalize(self: A<Self>) -> Option<Self>;
    fn normalize_and_length(self: A<Self>) -> (Self, A<S>);
    fn is_normalized(self) -> bool;
    fn any_orthogonal_vector(self: &A<Self>) -> A<Self>;
    fn any_orthonormal_vector(&self) -> Self;
    fn any_orthonormal_pair(&self) -> (Self, Self);
    fn project_onto(self: A<Self>, other: B<Self>) -> A<Self>;
    fn reject_from(self: A<Self>, other: B<Self>) -> A<Self>;
    fn project_onto_normalized(self: A<Self>, direction: Self) -> A<Self>;
    fn reject_from_normalized(self: A<Self>, direction: Self) -> A<Self>;
    fn reflect(self: A<Self>, normal: Self) -> A<Self>;
    fn refract(self, normal: Self, ratio: S) -> Self;
    fn rotate_x(self: A<Self>, angle: Angle<S>) -> A<Self>;
    fn rotate_y(self: A<Self>, angle: Angle<S>) -> A<Self>;
    fn rotate_z(self: A<Self>, angle: Angle<S>) -> A<Self>;
    fn rotate_axis(self: A<Self>, axis: Self, angle: Angle<S>) -> A<Self>;
    fn rotate_towards(self: A<Self>, target: B<Self>, most: Angle<S>) -> A<Self>;
    fn map(self: A<Self>, f: impl Fn(A<S>) -> B<S>) -> B<Self>;
    fn sqrt(self: A<Self>) -> dim![A^(1/2), Self];
    fn write_to_slice(self: A<Self>, entries: &mut [A<S>]);
    fn angle_between(self: A<Self>, other: B<Self>) -> Angle<S>;
    fn angle_to(self: A<Self>, other: B<Self>) -> Angle<S>;
    fn to_angle(self: A<Self>) -> Angle<S>;
    fn abs(self: A<Self>) -> A<Self>;
    fn signum(self: A<Self>) -> Self;
    fn copysign(self: A<Self>, sign: B<Self>) -> A<Self>;
    fn recip(self: A<Self>) -> dim![1 / A, Self];
    fn min(self: A<Self>, other: A<Self>) -> A<Self>;
    fn max(self: A<Self>, other: A<Self>) -> A<Self>;
    fn clamp(self: A<Self>, min: A<Self>, max: A<Self>) -> A<Self>;
    fn rem_euclid(self: A<Self>, divisor: A<Self>) -> A<Self>;
    fn min_element(self: A<Self>) -> A<S>;
    fn max_element(self: A<Self>) -> A<S>;
    fn element_sum(self: A<Self>) -> A<S>;
    fn clamp_length(self: A<Self>, min: A<S>, max: A<S>) -> A<Self>;
    fn clamp_length_min(self: A<Self>, min: A<S>) -> A<Self>;
    fn clamp_length_max(self: A<Self>, max: A<S>) -> A<Self>;
    fn lerp(self: A<Self>, other: A<Self>, fraction: S) -> A<Self>;
    fn midpoint(self: A<Self>, other: A<Self>) -> A<Self>;
    fn move_towards(self: &A<Self>, target: A<Self>, distance: A<S>) -> A<Self>;
    fn abs_diff_eq(self: A<Self>, other: A<Self>, most: A<S>) -> bool;
    fn is_finite(self: A<Self>) -> bool;
    fn is_nan(self: A<Self>) -> bool;
    fn cmpeq(self: A<Self>, other: A<Self>) -> Mask;
    fn cmpne(self: A<Self>, other: A<Self>) -> Mask;
    fn cmplt(self: A<Self>, other: A<Self>) -> Mask;
    fn cmple(self: A<Self>, other: A<Self>) -> Mask;
    fn cmpgt(self: A<Self>, other: A<Self>) -> Mask;
    fn cmpge(self: A<Self>, other: A<Self>) -> Mask;
    fn select(mask: Mask, if_true: A<Self>, if_false: A<Self>) -> A<Self>;
    #[rule(mul_add)] fn mul_add(self: A<Self>, factor: B<Self>, added: dim![A * B, Self]) -> dim![A * B, Self];
    #[rule(power)] fn powf(self, exponent: S) -> Self;
    #[rule(round)] fn floor(self) -> Self;
    #[rule(round)] fn ceil(self) -> Self;
    #[rule(round)] fn round(self) -> Self;
    #[rule(round)] fn fract(self) -> Self;
    #[rule(round)] fn trunc(self) -> Self;
    fn exp(self) -> Self;
}

pub struct Mask;
pub use self::{Mask as BVec2, Mask as BVec3, Mask as BVec3A, Mask as BVec4};

impl Mask {
    fn any(self) -> bool;
    fn all(self) -> bool;
}

#[pure] pub struct Rotation<S> { pub x: S, pub y: S, pub z: S, pub w: S }
pub type Quat = Rotation<f32>;
pub type DQuat = Rotation<f64>;
pub enum EulerRot { XYZ, XZY, YXZ, YZX, ZXY, ZYX }

impl<S: Float> Rotation<S> {
    const IDENTITY: Self;
    fn from_xyzw(x: S, y: S, z: S, w: S) -> Self;
    fn from_axis_angle(axis: Vector<S, 3>, angle: Angle<S>) -> Self;
    fn from_scaled_axis(angle: Angle<Vector<S, 3>>) -> Self;
    fn from_rotation_x(angle: Angle<S>) -> Self;
    fn from_rotation_y(angle: Angle<S>) -> Self;
    fn from_rotation_z(angle: Angle<S>) -> Self;
    fn from_euler(order: EulerRot, a: Angle<S>, b: Angle<S>, c: Angle<S>) -> Self;
    fn from_rotation_arc(from: Vector<S, 3>, to: Vector<S, 3>) -> Self;
    fn from_array(entries: [S; 4]) -> Self;
    fn from_vec4(entries: Vector<S, 4>) -> Self;
    fn from_mat3(matrix: &Matrix<S, 3>) -> Self;
    fn to_axis_angle(self) -> (Vector<S, 3>, Angle<S>);
    fn to_scaled_axis(self) -> Angle<Vector<S, 3>>;
    fn to_euler(self, order: EulerRot) -> (Angle<S>, Angle<S>, Angle<S>);
    fn xyz(self) -> Vector<S, 3>;
    fn inverse(self) -> Self;
    fn conjugate(self) -> Self;
    fn normalize(self) -> Self;
    fn length(self) -> S;
    fn length_squared(self) -> S;
    fn is_normalized(self) -> bool;
    fn to_array(&self) -> [S; 4];
    fn dot(self, other: Self) -> S;
    fn angle_between(self, other: Self) -> Angle<S>;
    fn lerp(self, other: Self, fraction: S) -> Self;
    fn slerp(self, other: Self, fraction: S) -> Self;
    fn mul_quat(self, other: Self) -> Self;
    fn mul_vec3(self, vector: A<Vector<S, 3>>) -> A<Vector<S, 3>>;
}

#[number] pub struct Matrix<S, const N: usize> { pub x_axis: Vector<S, N>, pub y_axis: Vector<S, N>, pub z_axis: Vector<S, N> }
pub type Mat2 = Matrix<f32, 2>;
pub type Mat3 = Matrix<f32, 3>;
pub type Mat3A = Matrix<f32, 3>;
pub type DMat2 = Matrix<f64, 2>;
pub type DMat3 = Matrix<f64, 3>;

impl<S: Float, const N: usize> Matrix<S, N> {
    const ZERO: Self = Self::from_diagonal(Vector::ZERO);
    const IDENTITY: Self;
    #[variadic] fn from_cols(column: A<Vector<S, N>>) -> A<Self>;
    fn from_cols_array(entries: &[A<S>]) -> A<Self>;
    fn from_cols_array_2d(columns: &[[A<S>; N]; N]) -> A<Self>;
    fn from_cols_slice(entries: &[A<S>]) -> A<Self>;
    fn to_cols_array_2d(self: &A<Self>) -> [[A<S>; N]; N];
    fn col_mut(self: &mut A<Self>, position: usize) -> &mut A<Vector<S, N>>;
    fn diagonal(self: &A<Self>) -> A<Vector<S, N>>;
    fn try_inverse(self: &A<Self>) -> Option<dim![1 / A, Self]>;
    fn inverse_or_zero(self: &A<Self>) -> dim![1 / A, Self];
    fn mul_transpose_vec3(self: &A<Self>, vector: B<Vector<S, N>>) -> dim![A * B, Vector<S, N>];
    fn div_scalar(self: &A<Self>, divisor: B<S>) -> dim![A / B, Self];
    fn from_diagonal(diagonal: A<Vector<S, N>>) -> A<Self>;
    fn from_quat(rotation: Rotation<S>) -> Self;
    fn from_angle(angle: Angle<S>) -> Self;
    fn from_axis_angle(axis: Vector<S, 3>, angle: Angle<S>) -> Self;
    fn from_rotation_x(angle: Angle<S>) -> Self;
    fn from_rotation_y(angle: Angle<S>) -> Self;
    fn from_rotation_z(angle: Angle<S>) -> Self;
    fn to_cols_array(self: &A<Self>) -> [A<S>];
    fn col(self: &A<Self>, position: usize) -> A<Vector<S, N>>;
    fn row(self: &A<Self>, position: usize) -> A<Vector<S, N>>;
    fn transpose(self: &A<Self>) -> A<Self>;
    fn inverse(self: &A<Self>) -> dim![1 / A, Self];
    #[rule(determinant)] fn determinant(&self) -> S;
    fn mul_vec2(self: &A<Self>, vector: B<Vector<S, N>>) -> dim![A * B, Vector<S, N>];
    fn mul_vec3(self: &A<Self>, vector: B<Vector<S, N>>) -> dim![A * B, Vector<S, N>];
    fn mul_mat3(self: &A<Self>, other: &B<Self>) -> dim![A * B, Self];
    fn mul_mat2(self: &A<Self>, other: &B<Self>) -> dim![A * B, Self];
    fn add_mat3(self: &A<Self>, other: &A<Self>) -> A<Self>;
    fn sub_mat3(self: &A<Self>, other: &A<Self>) -> A<Self>;
    fn mul_scalar(self: &A<Self>, factor: B<S>) -> dim![A * B, Self];
}

#[number] pub struct Transform<S> { pub translation: Vector<S, 3>, pub w_axis: Vector<S, 4>, pub matrix3: Dimensionless<Matrix<S, 3>> }
pub type Mat4 = Transform<f32>;
pub type DMat4 = Transform<f64>;
pub type Affine3 = Transform<f32>;
pub type Affine3A = Transform<f32>;
pub type DAffine3 = Transform<f64>;

impl<S: Float> Transform<S> {
    const IDENTITY: Self = Self::from_translation(Vector::ZERO);
    fn from_translation(translation: A<Vector<S, 3>>) -> A<Self>;
    fn from_quat(rotation: Rotation<S>) -> A<Self>;
    fn from_axis_angle(axis: Vector<S, 3>, angle: Angle<S>) -> A<Self>;
    fn from_rotation_x(angle: Angle<S>) -> A<Self>;
    fn from_rotation_y(angle: Angle<S>) -> A<Self>;
    fn from_rotation_z(angle: Angle<S>) -> A<Self>;
    fn to_scale_rotation_translation(self: &A<Self>) -> (Vector<S, 3>, Rotation<S>, A<Vector<S, 3>>);
    fn from_rotation_translation(rotation: Rotation<S>, translation: A<Vector<S, 3>>) -> A<Self>;
    fn from_scale_rotation_translation(scale: Vector<S, 3>, rotation: Rotation<S>, translation: A<Vector<S, 3>>) -> A<Self>;
    fn inverse(self: &A<Self>) -> A<Self>;
    fn transform_point3(self: &A<Self>, point: A<Vector<S, 3>>) -> A<Vector<S, 3>>;
    fn transform_vector3(self: &A<Self>, vector: B<Vector<S, 3>>) -> B<Vector<S, 3>>;
}
impl<S> Mul<Transform<S>> for Transform<S> { fn mul(self: A<Self>, other: A<Self>) -> A<Self>; }

#[number] pub struct Transform2<S> { pub translation: Vector<S, 2>, pub matrix2: Dimensionless<Matrix<S, 2>> }
pub type Affine2 = Transform2<f32>;
pub type DAffine2 = Transform2<f64>;

impl<S: Float> Transform2<S> {
    const IDENTITY: Self = Self::from_translation(Vector::ZERO);
    fn from_translation(translation: A<Vector<S, 2>>) -> A<Self>;
    fn from_angle(angle: Angle<S>) -> A<Self>;
    fn from_angle_translation(angle: Angle<S>, translation: A<Vector<S, 2>>) -> A<Self>;
    fn from_mat2_translation(matrix: Matrix<S, 2>, translation: A<Vector<S, 2>>) -> A<Self>;
    fn from_scale_angle_translation(scale: Vector<S, 2>, angle: Angle<S>, translation: A<Vector<S, 2>>) -> A<Self>;
    fn to_scale_angle_translation(self: A<Self>) -> (Vector<S, 2>, Angle<S>, A<Vector<S, 2>>);
    fn inverse(self: &A<Self>) -> A<Self>;
    fn transform_point2(self: &A<Self>, point: A<Vector<S, 2>>) -> A<Vector<S, 2>>;
    fn transform_vector2(self: &A<Self>, vector: B<Vector<S, 2>>) -> B<Vector<S, 2>>;
}
impl<S> Mul<Transform2<S>> for Transform2<S> { fn mul(self: A<Self>, other: A<Self>) -> A<Self>; }
