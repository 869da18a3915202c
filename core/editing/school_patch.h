#pragma once

#include "core/model/school.h"

namespace orario {

/// The difference between two schools. Of each list it keeps only the stretch that differs, so that changing one course
/// among thousands costs the memory of one.
class SchoolPatch {
public:
    SchoolPatch(const School& from, School to);

    [[nodiscard]] bool isEmpty() const;
    /// Turns the one school into the other, and becomes the patch that turns it back.
    void swapInto(School& school);
    /// An estimate of the most memory that it holds, whichever way it points.
    [[nodiscard]] std::size_t bytes() const { return bytes_; }

private:
    /// Which items of one of the school's lists are to be replaced.
    struct Stretch {
        bool differs = false;
        std::ptrdiff_t first = 0;
        std::ptrdiff_t count = 0;
    };

    template <class Visit>
    void forEachPart(auto& school, Visit visit);

    /// The replacements, each in its own member.
    School other_;
    std::vector<Stretch> stretches_;
    std::size_t bytes_ = sizeof(SchoolPatch);
};

} // namespace orario
