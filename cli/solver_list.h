#pragma once

#include <QString>

/// What the command "solvers" prints.
namespace orario::cli {

QString solversAsText();
QString solversAsJson();

/// A parameter's value as --set takes it, with all its digits and no exponent.
QString settingText(double value);

} // namespace orario::cli
