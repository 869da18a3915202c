#pragma once

/// Sizes past which a school is refused, each well above any real one.
namespace orario::limits {

constexpr int days = 400;
/// The periods of a day are the bits of one machine word.
constexpr int periods = 60;

constexpr int lessons = 60'000;
constexpr int cohorts = 100'000;
constexpr int classNesting = 16;
/// Any count or size in a file.
constexpr int number = 1'000'000;
/// Ids leave room for new ones above them.
constexpr int id = 2'000'000'000;
/// Weights, ranks and factors. Their product must fit the engine's integer costs.
constexpr double weight = 1000;

} // namespace orario::limits
