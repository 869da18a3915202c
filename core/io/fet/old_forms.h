#pragma once

#include "core/io/fet/xml_tree.h"

#include <QStringList>

/// These rewrite a FET file's tree before it is read, so that the readers know one form of everything.
namespace orario::fet {

/// Turns the constraints of early versions into those that replaced them, and supplies a week that is left unsaid.
void replaceOldForms(Element& root, QStringList& notes);

/// FET takes any whole number from 0 as an activity's id. Those that cannot be a lesson's id get another, everywhere.
void renumberActivities(Element& root, QStringList& notes);

} // namespace orario::fet
