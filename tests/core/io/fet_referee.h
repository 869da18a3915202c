#pragma once

#include "core/model/school.h"

#include <gtest/gtest.h>

namespace orario::test {

/// Tests that ask fet-cl, FET's own solver, about timetables. They are skipped where it is not installed.
class FetReferee : public testing::Test {
protected:
    void SetUp() override;

    /// What FET says if it does not get as far as generating; empty if it does.
    static std::string refusalOf(const QByteArray& file);

    /// Exports the school with its timetable pinned, and expects Orario and FET to give that file the same verdict and
    /// soft cost. Returns whether Orario finds it feasible.
    static bool expectSameVerdict(const School& school);
};

} // namespace orario::test
