/* The coefficients are those of the Revised Release on the IAPWS Industrial Formulation 1997 for the Thermodynamic
 * Properties of Water and Steam, by the International Association for the Properties of Water and Steam. */
#include "study/footprint/steam.h"

#include "base/arena.h"

#include <math.h>

static const double KELVIN_AT_ZERO_CELSIUS = 273.15, GAS_CONSTANT_KJ_A_KG_K = 0.461526;

/* One term of the Gibbs free energy of region 2: n × π^i × τ^j. */
typedef struct {
    int i, j;
    double n;
} GibbsTerm;

static const GibbsTerm IDEAL_GAS_PART[] = {
    {0, 0, -9.6927686500217e+00},  {0, 1, 1.0086655968018e+01},   {0, -5, -5.6087911283020e-03},
    {0, -4, 7.1452738081455e-02},  {0, -3, -4.0710498223928e-01}, {0, -2, 1.4240819171444e+00},
    {0, -1, -4.3839511319450e+00}, {0, 2, -2.8408632460772e-01},  {0, 3, 2.1268463753307e-02},
};

static const GibbsTerm RESIDUAL_PART[] = {
    {1, 0, -1.7731742473213e-03},   {1, 1, -1.7834862292358e-02},   {1, 2, -4.5996013696365e-02},
    {1, 3, -5.7581259083432e-02},   {1, 6, -5.0325278727930e-02},   {2, 1, -3.3032641670203e-05},
    {2, 2, -1.8948987516315e-04},   {2, 4, -3.9392777243355e-03},   {2, 7, -4.3797295650573e-02},
    {2, 36, -2.6674547914087e-05},  {3, 0, 2.0481737692309e-08},    {3, 1, 4.3870667284435e-07},
    {3, 3, -3.2277677238570e-05},   {3, 6, -1.5033924542148e-03},   {3, 35, -4.0668253562649e-02},
    {4, 1, -7.8847309559367e-10},   {4, 2, 1.2790717852285e-08},    {4, 3, 4.8225372718507e-07},
    {5, 7, 2.2922076337661e-06},    {6, 3, -1.6714766451061e-11},   {6, 16, -2.1171472321355e-03},
    {6, 35, -2.3895741934104e+01},  {7, 0, -5.9059564324270e-18},   {7, 11, -1.2621808899101e-06},
    {7, 25, -3.8946842435739e-02},  {8, 8, 1.1256211360459e-11},    {8, 36, -8.2311340897998e+00},
    {9, 13, 1.9809712802088e-08},   {10, 4, 1.0406965210174e-19},   {10, 10, -1.0234747095929e-13},
    {10, 14, -1.0018179379511e-09}, {16, 29, -8.0882908646985e-11}, {16, 50, 1.0693031879409e-01},
    {18, 57, -3.3662250574171e-01}, {20, 20, 8.9185845355421e-25},  {20, 35, 3.0629316876232e-13},
    {20, 48, -4.2002467698208e-06}, {21, 21, -5.9056029685639e-26}, {22, 53, 3.7826947613457e-06},
    {23, 39, -1.2768608934681e-15}, {24, 26, 7.3087610595061e-29},  {24, 40, 5.5414715350778e-17},
    {24, 58, -9.4369707241210e-07},
};

/* n1 to n10 of the saturation line, region 4. The first is there so that the indices are the release's. */
static const double SATURATION[] = {0,
                                    0.11670521452767e4,
                                    -0.72421316703206e6,
                                    -0.17073846940092e2,
                                    0.12020824702470e5,
                                    -0.32325550322333e7,
                                    0.14915108613530e2,
                                    -0.48232657361591e4,
                                    0.40511340542057e6,
                                    -0.23855557567849,
                                    0.65017534844798e3};

static double derivative_by_tau(const GibbsTerm *terms, size_t count, double pi, double tau)
{
    double sum = 0;
    for (size_t k = 0; k < count; k++)
        sum += terms[k].n * pow(pi, terms[k].i) * terms[k].j * pow(tau, terms[k].j - 1);
    return sum;
}

/* h = R × T × τ × ∂γ/∂τ, where τ = 540 K ÷ T and π = p ÷ 1 MPa. */
double steam_kj_a_kg(double mpa, double celsius)
{
    const double kelvin = celsius + KELVIN_AT_ZERO_CELSIUS, tau = 540 / kelvin;
    return GAS_CONSTANT_KJ_A_KG_K * kelvin * tau *
           (derivative_by_tau(IDEAL_GAS_PART, COUNT_OF(IDEAL_GAS_PART), mpa, tau) +
            derivative_by_tau(RESIDUAL_PART, COUNT_OF(RESIDUAL_PART), mpa, tau - 0.5));
}

double steam_boiling_mpa(double celsius)
{
    const double *n = SATURATION, kelvin = celsius + KELVIN_AT_ZERO_CELSIUS;
    const double theta = kelvin + n[9] / (kelvin - n[10]);
    const double a = theta * theta + n[1] * theta + n[2];
    const double b = n[3] * theta * theta + n[4] * theta + n[5];
    const double c = n[6] * theta * theta + n[7] * theta + n[8];
    return pow(2 * c / (-b + sqrt(b * b - 4 * a * c)), 4);
}

double steam_boiling_celsius(double mpa)
{
    const double *n = SATURATION, beta = pow(mpa, 0.25);
    const double e = beta * beta + n[3] * beta + n[6];
    const double f = n[1] * beta * beta + n[4] * beta + n[7];
    const double g = n[2] * beta * beta + n[5] * beta + n[8];
    const double d = 2 * g / (-f - sqrt(f * f - 4 * e * g));
    const double kelvin = (n[10] + d - sqrt((n[10] + d) * (n[10] + d) - 4 * (n[9] + n[10] * d))) / 2;
    return kelvin - KELVIN_AT_ZERO_CELSIUS;
}
