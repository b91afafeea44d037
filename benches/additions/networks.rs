//! Seeded networks that are partly built, as tables of links.

use std::collections::BTreeSet;
use std::fmt::Write;

use rand::rngs::ChaCha8Rng;
use rand::seq::IteratorRandom;
use rand::{RngExt, SeedableRng};

/// Each town has candidates to so many of its nearest neighbours.
const NEIGHBOURS: usize = 40;
const WIDTH: f64 = 10_000.0;

type Point = [f64; 2];
/// The lower id comes first.
type Link = (usize, usize);

#[derive(Clone, Copy)]
pub(crate) enum Towns {
    Scattered,
    Clustered,
    /// Many links then cost the same.
    OnAGrid,
}

/// How the built links differ from the towns' minimum spanning tree.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Built {
    Tree,
    /// So many short links are built as well.
    Rings(usize),
    /// The tree is cut into so many pieces.
    Pieces(usize),
}

/// Writes the network as CSV.
pub(crate) fn network(towns: Towns, count: usize, shape: Built) -> String {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let points = points(towns, count, &mut rng);
    let mut built = spanning_tree(&points);
    let links = &(&nearest(&points, NEIGHBOURS) | &bypasses(&built)) | &built;
    match shape {
        Built::Tree => {}
        Built::Rings(rings) => {
            built.extend((&nearest(&points, 4) - &built).into_iter().sample(&mut rng, rings))
        }
        Built::Pieces(pieces) => {
            for link in built.clone().into_iter().sample(&mut rng, pieces - 1) {
                built.remove(&link);
            }
        }
    }
    let mut table = String::from("source,target,cost,status\n");
    for link in links {
        let status = if built.contains(&link) { "built" } else { "candidate" };
        let _ = writeln!(table, "{},{},{},{status}", link.0, link.1, cost(&points, link));
    }
    table
}

fn points(towns: Towns, count: usize, rng: &mut ChaCha8Rng) -> Vec<Point> {
    let mut within = |width: f64| [0; 2].map(|_| rng.random_range(0.0..width));
    match towns {
        Towns::Scattered => (0..count).map(|_| within(WIDTH)).collect(),
        Towns::Clustered => {
            let corners: Vec<Point> = (0..count / 20).map(|_| within(WIDTH)).collect();
            let near = |corner: &Point| {
                let offset = within(WIDTH / 12.0);
                [corner[0] + offset[0], corner[1] + offset[1]]
            };
            corners.iter().cycle().take(count).map(near).collect()
        }
        Towns::OnAGrid => {
            let side = (2 * count).isqrt();
            let crossings = (0..side * side).sample(rng, count).into_iter();
            crossings.map(|index| [index / side, index % side].map(|line| 100.0 * line as f64)).collect()
        }
    }
}

fn cost(points: &[Point], (a, b): Link) -> u64 {
    (points[a][0] - points[b][0]).hypot(points[a][1] - points[b][1]).ceil() as u64
}

fn nearest(points: &[Point], count: usize) -> BTreeSet<Link> {
    let mut links = BTreeSet::new();
    for a in 0..points.len() {
        let mut others: Vec<usize> = (0..points.len()).filter(|&b| b != a).collect();
        others.sort_by_cached_key(|&b| cost(points, (a, b)));
        links.extend(others[..count].iter().map(|&b| (a.min(b), a.max(b))));
    }
    links
}

/// Lists the links between two neighbours of a town in `tree`. They make every network feasible.
fn bypasses(tree: &BTreeSet<Link>) -> BTreeSet<Link> {
    let steps: Vec<(usize, usize)> = tree.iter().flat_map(|&(a, b)| [(a, b), (b, a)]).collect();
    let mut links = BTreeSet::new();
    for &(town, a) in &steps {
        links.extend(steps.iter().filter(|&&(from, b)| from == town && a < b).map(|&(_, b)| (a, b)));
    }
    links
}

/// Grows the tree by Prim's algorithm.
fn spanning_tree(points: &[Point]) -> BTreeSet<Link> {
    let mut tree = BTreeSet::new();
    // Each town outside the tree is listed with its nearest town inside.
    let mut outside: Vec<(usize, usize)> = (1..points.len()).map(|town| (town, 0)).collect();
    while let Some(index) = (0..outside.len()).min_by_key(|&index| cost(points, outside[index])) {
        let (new, inside) = outside.swap_remove(index);
        tree.insert((new.min(inside), new.max(inside)));
        for (town, inside) in &mut outside {
            if cost(points, (*town, new)) < cost(points, (*town, *inside)) {
                *inside = new;
            }
        }
    }
    tree
}
