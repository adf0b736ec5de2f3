// Prints C \ S for two affine semigroups in the plane.

#include <affine_kernel.h>

#include <inttypes.h>
#include <stdio.h>

int main(void)
{
    const int64_t c_rows[] = { 1, 1, 1, 2, 2, 1, 3, 1 };
    const int64_t s_rows[] = { 1, 2, 2, 1, 2, 2, 3, 1, 3, 5 };
    ak_context * context = ak_context_new();
    ak_matrix *c = NULL, *s = NULL, *gaps = NULL;

    ak_status status = ak_matrix_new(context, 4, 2, c_rows, &c);
    if (status == AK_OK)
        status = ak_matrix_new(context, 5, 2, s_rows, &s);
    if (status == AK_OK)
        status = ak_complement_of_submonoid(context, c, s, &gaps);
    if (status == AK_OK && gaps == NULL)
        puts("infinite");
    for (size_t i = 0; status == AK_OK && i < ak_matrix_rows(gaps); i++) {
        int64_t row[2];
        status = ak_matrix_read_rows(context, gaps, i, 1, row);
        if (status == AK_OK)
            printf("(%" PRId64 ", %" PRId64 ")\n", row[0], row[1]);
    }
    if (status != AK_OK)
        fprintf(stderr, "%s\n", ak_context_message(context));

    ak_matrix_free(gaps);
    ak_matrix_free(s);
    ak_matrix_free(c);
    ak_context_free(context);
    return status != AK_OK;
}
