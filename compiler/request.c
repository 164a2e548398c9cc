#include "compiler/request.h"

#include "core/account.h"

void input_report_account(const Input *input)
{
    account_report(input->named_at.file, input->section_name);
}
