#pragma once

#include <QMap>
#include <QTest>

namespace orario::test {

/// By name, each as a function from Qt Test's arguments to an exit status.
using Suites = QMap<QString, int (*)(const QStringList&)>;

/// The class FooBarTest of each foo_bar_test.cpp, as "FooBar". The build writes it from suites.cpp.in.
Suites allSuites();

template <class Suite>
int runSuite(const QStringList& arguments) {
    Suite suite;
    return QTest::qExec(&suite, arguments);
}

} // namespace orario::test
