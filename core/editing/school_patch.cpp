#include "core/editing/school_patch.h"

#include "core/editing/footprint.h"

#include <algorithm>
#include <tuple>

namespace orario {
namespace {

/// Stops compiling if School gets another member.
auto partsOfSchool(auto& school) {
    auto& [name, comment, week, subjects, tags, features, buildings, rooms, teachers, classes, courses, wishes, rules,
           foreign, publishing, timetables] = school;
    return std::tie(name, comment, week, subjects, tags, features, buildings, rooms, teachers, classes, courses, wishes,
                    rules, foreign, publishing, timetables);
}

template <class Part>
constexpr bool isList = false;
template <class Item>
constexpr bool isList<std::vector<Item>> = true;

/// Moves items out into a list of just their size.
template <class Iterator>
auto takeItems(Iterator first, Iterator end) {
    return std::vector(std::make_move_iterator(first), std::make_move_iterator(end));
}

} // namespace

template <class Visit>
void SchoolPatch::forEachPart(auto& school, Visit visit) {
    const auto given = partsOfSchool(school);
    const auto kept = partsOfSchool(other_);
    constexpr std::size_t count = std::tuple_size_v<decltype(kept)>;
    stretches_.resize(count);
    [&]<std::size_t... Part>(std::index_sequence<Part...>) {
        (visit(std::get<Part>(given), std::get<Part>(kept), stretches_[Part]), ...);
    }(std::make_index_sequence<count>());
}

SchoolPatch::SchoolPatch(const School& from, School to) : other_(std::move(to)) {
    forEachPart(from, [this]<class Part>(const Part& given, Part& kept, Stretch& stretch) {
        if constexpr (isList<Part>) {
            const auto [givenFirst, keptFirst] = std::ranges::mismatch(given, kept);
            const auto [givenLast, keptLast] = std::mismatch(given.rbegin(), std::make_reverse_iterator(givenFirst),
                                                             kept.rbegin(), std::make_reverse_iterator(keptFirst));
            stretch = {.first = givenFirst - given.begin(), .count = givenLast.base() - givenFirst};
            kept = takeItems(keptFirst, keptLast.base());
            stretch.differs = stretch.count > 0 || !kept.empty();
            std::size_t replaced = 0;
            for (auto item = givenFirst; item != givenLast.base(); ++item)
                replaced += footprintOf(*item);
            bytes_ += std::max(replaced, footprintOf(kept));
        } else {
            stretch.differs = given != kept;
            if (stretch.differs)
                bytes_ += std::max(footprintOf(given), footprintOf(kept));
            else
                kept = Part();
        }
    });
    bytes_ += stretches_.size() * sizeof(Stretch);
}

bool SchoolPatch::isEmpty() const {
    return std::ranges::none_of(stretches_, &Stretch::differs);
}

void SchoolPatch::swapInto(School& school) {
    forEachPart(school, []<class Part>(Part& given, Part& kept, Stretch& stretch) {
        if (!stretch.differs)
            return;
        if constexpr (isList<Part>) {
            const auto first = given.begin() + stretch.first;
            Part replaced = takeItems(first, first + stretch.count);
            given.insert(given.erase(first, first + stretch.count), std::make_move_iterator(kept.begin()),
                         std::make_move_iterator(kept.end()));
            stretch.count = std::ssize(kept);
            kept = std::move(replaced);
        } else {
            std::swap(given, kept);
        }
    });
}

} // namespace orario
