#pragma once

#include "core/solvers/setting.h"

#include <QDoubleSpinBox>

namespace orario::ui {

/// A number within the range of a solver's parameter.
class SettingBox : public QDoubleSpinBox {
public:
    SettingBox() { setFixedWidth(fontMetrics().averageCharWidth() * 15); }

    void setSetting(const solvers::Setting& setting, double value) {
        const bool whole = setting.type == solvers::Setting::Type::Whole;
        setDecimals(whole ? 0 : 4);
        setRange(setting.least, setting.most);
        setStepType(whole ? DefaultStepType : AdaptiveDecimalStepType);
        setValue(value);
    }

    [[nodiscard]] QString textFromValue(double value) const override {
        return locale().toString(value, 'g', 10).remove(locale().groupSeparator());
    }
};

} // namespace orario::ui
