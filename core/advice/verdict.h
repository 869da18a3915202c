#pragma once

#include "core/advice/assessment.h"
#include "core/model/school_index.h"

namespace orario {

/// "Ash has two lessons at once on Tue 3: Maths 1A (Ash) and Maths 2B (Ash)".
QString describe(const Violation& violation, const SchoolIndex& index);

/// For the violation of a rule: its sentence, about just the person or lessons concerned.
QString unmetSentence(const Violation& violation, const SchoolIndex& index);
/// Empty for nobody.
QString nameOf(const Who& who, const SchoolIndex& index);

/// "All 612 lessons placed · no clashes or broken musts · 4 wishes unmet", with a word on any unchecked rules.
QString summarize(const Assessment& assessment);

/// A soft cost for people to read.
QString formatPoints(engine::Cost cost);

} // namespace orario
