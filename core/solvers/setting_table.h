#pragma once

#include "core/solvers/setting.h"

/// Shorthand for the lines of a solver's table of parameters.
namespace orario::solvers {

struct Range {
    double least = 0;
    double most = 0;
};

struct Values {
    double standard = 0;
    std::optional<double> paper;
};

constexpr Setting realSetting(std::string_view key, Values values, Range range, const char* help) {
    return {key, Setting::Type::Real, values.standard, range.least, range.most, help, values.paper};
}

constexpr Setting wholeSetting(std::string_view key, Values values, Range range, const char* help) {
    return {key, Setting::Type::Whole, values.standard, range.least, range.most, help, values.paper};
}

constexpr Setting chanceSetting(std::string_view key, Values values, const char* help) {
    return realSetting(key, values, {0, 1}, help);
}

constexpr Setting switchSetting(std::string_view key, Values values, const char* help) {
    return wholeSetting(key, values, {0, 1}, help);
}

constexpr Setting populationSetting(Values values, double least) {
    return wholeSetting("population", values, {least, 1000}, translatable("Solvers", "Timetables in the population"));
}

constexpr Setting crossoverSetting(Values values) {
    return chanceSetting("crossover", values, translatable("Solvers", "Chance that a pair is crossed"));
}

} // namespace orario::solvers
