//! Tests of the graph's picture. They inspect only the shapes in the finished scene, as a viewer would.

use ecolor::Color32;
use emath::{Pos2, Rect, Vec2, vec2};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::{Camera, Drawing, Layout, Mark, Palette, Scene, Theme};
use crate::graph::{EdgeId, EdgeSet};
use crate::layout::Faults;
use crate::layout::geometry::distance_to;
use crate::platform::Stop;
use crate::problem::testing::instance_of;
use crate::problem::{Coordinates, Instance};

const SIZE: Vec2 = vec2(740.0, 680.0);
/// Only the design is drawn in this colour.
const INK: Color32 = Color32::from_rgb(1, 2, 3);

fn picture(instance: &Instance, layout: &Layout, edges: &EdgeSet) -> Scene {
    let mut drawing = Drawing::new(instance, layout, Camera::fitting(layout), SIZE, Theme::Light);
    drawing.shows_design_costs = true;
    drawing.available_edges();
    drawing.design(edges.iter(), drawing.pen(4.0, INK), "Design".to_owned());
    drawing.finish()
}

fn whole_picture(instance: &Instance) -> Scene {
    picture(
        instance,
        &Layout::of(instance),
        &EdgeSet::of(instance.edges().len(), instance.graph().edge_ids()),
    )
}

/// The marks before the legend, which starts with a tile as wide as the picture.
fn graph_marks(scene: &Scene) -> impl Iterator<Item = &Mark> {
    scene.marks.iter().take_while(|mark| !matches!(mark, Mark::Tile { rect, .. } if rect.width() == SIZE.x))
}

fn node_boxes(scene: &Scene) -> Vec<Rect> {
    let of_mark = |mark: &Mark| match mark {
        Mark::Disc { centre, radius, .. } => Some(Rect::from_pos(*centre).expand(*radius)),
        Mark::Tile { rect, fill, .. } if *fill == Palette::of(Theme::Light).text => Some(*rect),
        _ => None,
    };
    graph_marks(scene).filter_map(of_mark).collect()
}

fn design_lines(scene: &Scene) -> Vec<&[Pos2]> {
    let mut lines = Vec::new();
    for mark in graph_marks(scene) {
        if let Mark::Line { points, pen } = mark
            && pen.colour == INK
        {
            lines.push(&points[..]);
        }
    }
    lines
}

#[track_caller]
fn assert_honest(scene: &Scene, node_count: usize, case: u64) {
    let nodes = node_boxes(scene);
    assert_eq!(nodes.len(), node_count, "case {case}: a node has no mark");
    for (place, node) in nodes.iter().enumerate() {
        assert!(nodes[..place].iter().all(|other| !other.intersects(*node)), "case {case}: a node is hidden");
        for line in design_lines(scene) {
            let is_end = node.contains(line[0]) || node.contains(line[line.len() - 1]);
            let gaps = line.windows(2).map(|ends| distance_to([ends[0], ends[1]], node.center()));
            let gap = gaps.fold(f32::INFINITY, f32::min);
            assert!(is_end || gap > node.width() / 2.0 + 1.0, "case {case}: {line:?} runs through {node:?}");
        }
    }
}

/// A sparse multigraph with loops and parallel edges, of which every other node is a terminal.
fn random_network(rng: &mut ChaCha8Rng) -> Instance {
    let count = rng.random_range(2..24);
    let mut edges: Vec<_> = (1..count).map(|node| (rng.random_range(0..node), node, 1.0)).collect();
    for _ in 0..rng.random_range(2..=count) {
        let (a, b, _) = edges[rng.random_range(0..edges.len())];
        edges.push((
            a,
            [a, b, rng.random_range(0..count), rng.random_range(0..count)][rng.random_range(0..4)],
            2.0,
        ));
    }
    instance_of(&edges, &(2..count).step_by(2).map(|node| (0, node, 1)).collect::<Vec<_>>())
}

fn placed(
    instance: &Instance,
    coordinates: Coordinates,
    places: impl IntoIterator<Item = [f64; 2]>,
) -> Instance {
    let mut draft = instance.to_draft();
    draft.coordinates = coordinates;
    draft.nodes.iter_mut().zip(places).for_each(|(node, place)| node.pos = Some(place));
    Instance::new(draft).unwrap()
}

#[test]
fn untangled_random_designs_hide_no_node_and_run_no_edge_through_one() {
    for seed in 0..40 {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let instance = random_network(&mut rng);
        let edges = EdgeSet::of(
            instance.edges().len(),
            instance.graph().edge_ids().filter(|_| rng.random_bool(0.85)),
        );
        let layout = Layout::of(&instance).untangled(&instance, &edges, &Stop::new()).unwrap();
        let faults = Faults::of(&instance, &edges, &layout);
        assert_eq!((faults.overlapping_nodes, faults.edges_through_nodes), (0, 0), "seed {seed}");

        let scene = picture(&instance, &layout, &edges);
        let in_use = instance.graph().node_ids().filter(|&node| layout.is_for_node(node)).count();
        assert_honest(&scene, in_use, seed);
        assert_eq!(design_lines(&scene).len(), edges.len(), "seed {seed}");
    }
}

#[test]
fn given_layouts_are_honest_where_nodes_coincide_and_line_up() {
    for seed in 0..200 {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let instance = random_network(&mut rng);
        let on_lattice = std::iter::repeat_with(|| [(); 2].map(|()| f64::from(rng.random_range(0..5))));
        let instance = placed(&instance, Coordinates::Plane, on_lattice);
        assert_honest(&whole_picture(&instance), instance.nodes().len(), seed);
    }
}

#[test]
fn a_ring_through_collinear_nodes_looks_like_a_ring() {
    let ring = instance_of(&[(0, 1, 1.0), (1, 2, 1.0), (2, 3, 1.0), (3, 0, 1.0)], &[(0, 2, 2)]);
    let scene = whole_picture(&placed(&ring, Coordinates::Plane, [0.0, 1.0, 2.0, 3.0].map(|x| [x, 0.0])));
    let heights: Vec<f32> =
        design_lines(&scene).iter().map(|line| Rect::from_points(line).height()).collect();
    assert!(heights[..3] == [0.0; 3] && heights[3] > 15.0, "{heights:?}");
}

#[test]
fn a_crowd_with_no_room_is_a_group_that_the_legend_explains() {
    let star = instance_of(&(1..400).map(|node| (0, node, 1.0)).collect::<Vec<_>>(), &[(0, 1, 1)]);
    let places = (0..400).map(|node| if node == 0 { [1e3, 1e3] } else { [f64::from(node) * 1e-3, 0.0] });
    assert!(
        whole_picture(&placed(&star, Coordinates::Plane, places)).texts().contains(&"Several nodes: zoom in")
    );
}

#[test]
fn a_link_across_the_pacific_goes_the_short_way() {
    let places = [[140.0, 35.0], [-122.0, 37.0], [0.0, 51.0]];
    let chain = instance_of(&[(0, 1, 1.0), (1, 2, 1.0)], &[]);
    let layout = Layout::of(&placed(&chain, Coordinates::Geographic, places));
    assert!(layout.positions().is_sorted_by_key(|place| place.x), "Tokyo, San Francisco and London");
    assert!((layout.coordinates_of(layout.positions()[1])[0] + 122.0).abs() < 1e-3);

    // In a ring round the globe, one link must leave the map at one side and come back at the other.
    let ring = instance_of(&[(0, 1, 1.0), (1, 2, 1.0), (2, 0, 1.0)], &[]);
    let scene = whole_picture(&placed(&ring, Coordinates::Geographic, places));
    let widths: Vec<f32> = design_lines(&scene).iter().map(|line| Rect::from_points(line).width()).collect();
    assert_eq!(widths.len(), 4);
    assert!(((widths[0] + widths[1]) / widths[2] - 98.0 / 122.0).abs() < 0.01, "{widths:?}");
    assert!(scene.texts().iter().any(|text| text.ends_with('→')));
}

#[test]
fn an_untangled_picture_names_every_node_prices_every_edge_and_has_no_scale_bar() {
    let edges: Vec<_> = (0..30).map(|node| (node, (node + 1) % 24, 100.0 + node as f64)).collect();
    let mut draft = instance_of(&edges, &[(0, 12, 2)]).to_draft();
    draft.nodes.iter_mut().for_each(|node| node.name = Some(format!("n{}", node.key)));
    let places = (0..30).map(|node| [f64::from(node * 7 % 11), f64::from(node * 3 % 7)]);
    let instance = placed(&Instance::new(draft).unwrap(), Coordinates::Geographic, places);
    let design = EdgeSet::of(30, (0..28).map(EdgeId::new));
    let given = Layout::of(&instance);
    let has_bar = |scene: &Scene| scene.texts().iter().any(|text| text.ends_with(" km"));
    assert!(has_bar(&picture(&instance, &given, &design)));

    let scene = picture(&instance, &given.untangled(&instance, &design, &Stop::new()).unwrap(), &design);
    for (index, node) in instance.nodes().iter().enumerate() {
        assert_eq!(scene.texts().contains(&node.label().as_str()), index < 28, "node {index}");
        assert_eq!(scene.texts().contains(&(100 + index).to_string().as_str()), index < 28, "edge {index}");
    }
    assert!(!has_bar(&scene));
}

#[test]
fn a_crowd_of_steiner_nodes_is_drawn_only_where_there_is_room() {
    let instance = crate::bench::geometric(3500).unwrap();
    let layout = Layout::of(&instance);
    let discs = |side: f32| {
        let scene =
            Drawing::new(&instance, &layout, Camera::fitting(&layout), Vec2::splat(side), Theme::Dark)
                .finish();
        scene.marks.iter().filter(|mark| matches!(mark, Mark::Disc { .. })).count()
    };
    assert_eq!(discs(500.0), 0);
    assert!(discs(2000.0) > 3000);
}
