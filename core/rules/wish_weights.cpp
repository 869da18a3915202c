#include "core/rules/wish_weights.h"

#include "core/rules/family.h"
#include "core/rules/flaws.h"

namespace orario {
namespace {

double groupFactor(const WishPolicy& policy, WishGroup group) {
    if (group == WishGroup::Personal)
        return policy.personal;
    return group == WishGroup::Teaching ? policy.teaching : policy.organisation;
}

} // namespace

WishWeights::WishWeights(const SchoolIndex& index) : index_(&index) {
    for (const Rule& rule : index.school().rules) {
        const auto* teachers = std::get_if<Selection<Teacher>>(&rule.scope);
        if (teachers == nullptr || !rule.weight || rule.group != WishGroup::Personal || !isApplied(rule, index))
            continue;
        const auto reach = familyOf(rule.kind).reach;
        for (const TeacherId teacher : index.selected(*teachers))
            asked_[teacher] += rule.weight->value * (reach == nullptr ? 1 : reach(rule.arguments, index.school().week));
    }
}

engine::Cost WishWeights::unitOf(const Rule& rule, std::optional<TeacherId> teacher) const {
    if (!rule.weight)
        return engine::oneHard;
    const WishPolicy& policy = index_->school().wishes;
    double points = rule.weight->value * groupFactor(policy, rule.group);
    if (teacher && rule.group == WishGroup::Personal) {
        points *= (*index_)[*teacher].rank;
        if (const auto asked = asked_.find(*teacher);
            policy.normalisePersonal && asked != asked_.end() && asked->second > 0)
            points /= asked->second;
    }
    return engine::Cost::ofPoints(points);
}

} // namespace orario
