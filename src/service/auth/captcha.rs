//! An image captcha. Nothing is stored until one is answered: its id holds its expiry, and a keyed hash
//! of the id is both its digits and the seed of its picture, so reloading the picture teaches nothing.

use std::io::Cursor;
use std::sync::Arc;

use image::{GrayImage, ImageFormat, Luma};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};
use time::Duration;

use crate::domain::input;
use crate::domain::time::Time;
use crate::service::kernel::{App, Ctx, Error, Fault, Result, WriteOptions, random, throttle};

const LIFETIME: Duration = Duration::minutes(10);
const LENGTH: usize = 5;
const WIDTH: u32 = 200;
const HEIGHT: u32 = 64;

type Point = (f32, f32);

/// Each digit as one stroke through a 4 by 8 grid.
#[rustfmt::skip]
const STROKES: [&[Point]; 10] = [
    &[(2., 0.), (0.5, 1.), (0., 4.), (0.5, 7.), (2., 8.), (3.5, 7.), (4., 4.), (3.5, 1.), (2., 0.)],
    &[(1., 1.5), (2.3, 0.), (2.3, 8.), (0.8, 8.), (3.8, 8.)],
    &[(0., 1.8), (1., 0.2), (3., 0.2), (4., 2.), (3., 4.2), (0., 8.), (4., 8.)],
    &[(0.2, 0.8), (2., 0.), (3.7, 1.5), (1.8, 3.8), (4., 5.5), (3., 7.7), (1.3, 8.), (0., 7.)],
    &[(3., 8.), (3., 0.), (0., 5.6), (4.2, 5.6)],
    &[(3.8, 0.), (0.6, 0.), (0.3, 3.5), (2.5, 3.), (4., 5.), (3.2, 7.5), (1.4, 8.), (0., 7.2)],
    &[(3.3, 0.), (1., 1.5), (0., 5.), (0.8, 7.7), (3., 7.8), (4., 5.7), (2.8, 3.8), (0.2, 4.8)],
    &[(0., 0.), (4., 0.), (1.4, 8.)],
    &[(2., 3.8), (0.4, 1.8), (2., 0.), (3.6, 1.8), (0., 6.), (1., 7.9), (3., 7.9), (4., 6.), (2., 3.8)],
    &[(3.8, 3.2), (1.2, 4.2), (0., 2.3), (1., 0.2), (3.2, 0.3), (4., 3.), (3., 6.5), (0.7, 8.)],
];

pub struct Answer {
    pub id: String,
    pub typed: String,
}

pub fn new_id(app: &App) -> String {
    format!("{}-{}", (app.now() + LIFETIME).unix(), random::letters_and_digits(16))
}

pub fn solution(app: &App, id: &str) -> String {
    digits(&mut seeded(app, id)).iter().map(usize::to_string).collect()
}

fn seeded(app: &App, id: &str) -> StdRng {
    StdRng::from_seed(app.keys.digest(&["captcha", id]))
}

fn digits(rng: &mut StdRng) -> [usize; LENGTH] {
    std::array::from_fn(|_| rng.gen_range(0..STROKES.len()))
}

/// One try per picture, right or wrong.
pub(crate) async fn check(ctx: &Ctx, answer: Answer) -> Result<()> {
    let passed = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        let expiry = answer.id.split('-').next().and_then(|seconds| seconds.parse().ok()).map(Time::from_unix);
        let passed = expiry.is_some_and(|expiry| (tx.now..=tx.now + LIFETIME).contains(&expiry))
            && throttle::take_once(tx, "captcha", &answer.id, LIFETIME + Duration::SECOND)?
            && input::compact(&answer.typed) == Ok(solution(tx.app, &answer.id));
        if !passed {
            throttle::count_failure(tx)?;
        }
        Ok(passed)
    });
    if passed.await? { Ok(()) } else { Err(Error::CaptchaRequired { answered: true }) }
}

pub fn png(app: &App, id: &str) -> Result<Vec<u8>> {
    let mut rng = seeded(app, id);
    let digits = digits(&mut rng);
    let mut picture = GrayImage::from_fn(WIDTH, HEIGHT, |_, _| Luma([rng.gen_range(215..=255)]));
    for (digit, place) in digits.into_iter().zip(0_u8..) {
        let centre = (28.0 + 36.0 * f32::from(place) + rng.gen_range(-4.0..4.0), 32.0 + rng.gen_range(-7.0..7.0));
        let ((sin, cos), scale) = (rng.gen_range(-0.35_f32..0.35).sin_cos(), rng.gen_range(4.2..5.2));
        let mut placed = |&(x, y): &Point| {
            let (x, y) = (x - 2.0 + rng.gen_range(-0.2..0.2), y - 4.0 + rng.gen_range(-0.2..0.2));
            (centre.0 + scale * (x * cos - y * sin), centre.1 + scale * (x * sin + y * cos))
        };
        draw(&mut picture, &STROKES[digit].iter().map(&mut placed).collect::<Vec<_>>(), 1.9);
    }
    for _ in 0..2 {
        let line: Vec<Point> = (0..5_u8).map(|step| (50.0 * f32::from(step), rng.gen_range(8.0..56.0))).collect();
        draw(&mut picture, &line, 0.9);
    }
    let mut png = Cursor::new(Vec::new());
    picture.write_to(&mut png, ImageFormat::Png).map_err(Fault::caused_by)?;
    Ok(png.into_inner())
}

fn draw(picture: &mut GrayImage, stroke: &[Point], radius: f32) {
    for (from, to) in stroke.iter().zip(&stroke[1..]) {
        for step in 0..=60_u8 {
            let along = f32::from(step) / 60.0;
            let (x, y) = (from.0 + (to.0 - from.0) * along, from.1 + (to.1 - from.1) * along);
            let near = |centre: f32| (centre - 3.0) as u32..=(centre + 3.0) as u32;
            for (column, row) in near(x).flat_map(|column| near(y).map(move |row| (column, row))) {
                let outside = ((column as f32 - x).hypot(row as f32 - y) - radius + 0.5).clamp(0.0, 1.0);
                if let Some(Luma([shade])) = picture.get_pixel_mut_checked(column, row) {
                    *shade = (*shade).min(40 + (215.0 * outside) as u8);
                }
            }
        }
    }
}

/// `png`, off the async threads.
pub(crate) async fn picture(ctx: &Ctx, id: String) -> Result<Vec<u8>> {
    let app = Arc::clone(&ctx.app);
    ctx.app.form_checks.run(move |()| png(&app, &id)).await?
}
