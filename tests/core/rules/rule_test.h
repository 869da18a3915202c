#pragma once

#include "tests/support/small_school.h"

#include <gmock/gmock.h>

namespace orario::test {

/// Tests one rule at a time on the lessons that the test has placed.
class RuleTest : public testing::Test {
protected:
    using enum RuleKind;

    /// An argument by its name in a file, for a family that keeps its keys to itself. A choice is given by name too.
    static Argument named(RuleKind kind, std::string_view name, std::variant<ArgumentValue, const char*> value) {
        const std::vector<Parameter>& parameters = familyOf(kind).parameters;
        const Parameter& parameter = parameters.at(
            static_cast<std::size_t>(std::ranges::find(parameters, name, &Parameter::key) - parameters.begin()));
        if (const auto* plain = std::get_if<ArgumentValue>(&value))
            return {parameter.key, *plain};
        const auto option = std::ranges::find(parameter.options, std::string_view(std::get<const char*>(value)),
                                              &Parameter::Option::key);
        EXPECT_NE(option, parameter.options.end());
        return {parameter.key, ChosenOption{static_cast<std::size_t>(option - parameter.options.begin())}};
    }

    /// What the rule would cost as a must, and as a wish of weight 1.
    [[nodiscard]] std::pair<std::int64_t, double> costs(RuleKind kind, const Scope& scope,
                                                        const RuleArguments& arguments = {}) const {
        SmallSchool asMust = school;
        SmallSchool asWish = school;
        asMust.must(kind, scope, arguments);
        asWish.wish(kind, scope, arguments);
        return {asMust.cost().hard, asWish.cost().points()};
    }

    /// The violations of the rule as a must, in words.
    [[nodiscard]] std::string reason(RuleKind kind, const Scope& scope, const RuleArguments& arguments = {}) const {
        SmallSchool asMust = school;
        asMust.must(kind, scope, arguments);
        std::string words;
        for (const std::string& problem : asMust.problems())
            words += (words.empty() ? "" : "; ") + problem;
        return words;
    }

    static std::pair<std::int64_t, double> are(int asMust, double asWish) { return {asMust, asWish}; }

    static constexpr std::pair<std::int64_t, double> met{0, 0};
    SmallSchool school;
};

} // namespace orario::test
