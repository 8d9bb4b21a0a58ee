package dev.cordillera.files.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The kinds of column in a chain file, each with its accepted header names in lower case, most preferred first. */
enum ChainColumn {
    EXPIRY("expirydate expirationdate expiry expiration expdate expiredate exdate maturitydate maturity expires exp"
            + " verfall verfallstag echeance expirydt xprydt expiries expirations maturities contractmonth tenor term"
            + " timetoexpiry timetoexpiration timetomaturity ttm tte texp tau t"),
    YEARS("expiryyears maturityyears yearstoexpiry yearstomaturity timetoexpiryyears years yearfraction "
            + inUnit("years year yrs yr y")),
    DAYS("expirydays maturitydays daystoexpiry daystoexpiration daystomaturity dte days dtm " + inUnit("days day d")),
    WEEKS("weeks " + inUnit("weeks wks w")),
    MONTHS("months " + inUnit("months mths m")),
    STRIKE("strike strikeprice exerciseprice strikes k basispreis strikepr strkpric strikepx"),
    MONEYNESS("moneyness spotmoneyness relativestrike strikepct strikepercent ks strikespot forwardmoneyness"
            + " fwdmoneyness kf strikeforward offorward offwd ofspot logmoneyness"),
    TYPE("optiontype callput putcall callorput putorcall cpflag cp pc right type typ opttype optiontyp optntp"
            + " putcallflag callputflag side kind"),
    SYMBOL("contractsymbol optionsymbol contractname occsymbol contract option symbol"),
    ROOT("root optionroot rootsymbol tradingclass"),
    UNDERLYING("underlyingsymbol underlying ticker tckrsymb"),
    QUOTE_DATE("quotedate tradedate date datadate asofdate asof valuationdate businessdate pricedate pricingdate"
            + " snapshotdate quotedatetime traddt observationdate obsdate marketdate tdate cdate reportdate quoteday"
            + " tradingdate tradingday datum datetime timestamp quotetime valuedate day session snapshot"),
    SETTLEMENT_TIME("amsettlement amsettled amsetflag ampm settlementtime settlementtype settlementstyle"),
    SPOT("spot spotprice underlyingprice underlyinglast "
            + ofUnderlying("price px prc pric last lastprice close closeprice closingprice value level spot mid ref")
            + " spotref referenceprice refprice stkpx basiswertkurs"),
    SPOT_BID(ofUnderlying("bid bidprice bideod")),
    SPOT_ASK(ofUnderlying("ask askprice askeod")),
    /** Names that also stand for a row number or a ticker. */
    POSSIBLE_SPOT("s so stock index und undl ref level"),
    FORWARD("forward forwardprice fwd fwdprice impliedforward impfwd forwards"),
    CURRENCY("currency ccy"),
    BID("bid bidprice bestbid bidpx bideod geld pxbid"),
    ASK("ask askprice bestask offer bestoffer offerprice askpx askeod brief pxask"),
    PRICE("mid midprice midpoint mark price optionprice premium settlement settlementprice settle preis prix"
            + " settleprice settlepr settlprice dailysettlementprice dailysettlemprice sttlmpric markprice pxmid"),
    LAST("last lastprice lastsale ltp close closeprice clspric pxlast"),
    VOLATILITY("impliedvolatility impliedvol implvolatility implvol impvol iv ivol midiv volatility sigma ivmid ivm"
            + " midvol markiv vol"),
    BID_VOLATILITY(volatilityOf("bid") + " ivb"),
    ASK_VOLATILITY(volatilityOf("ask offer") + " iva");

    /** The columns that give an option's value. A row with both a call and a put has them twice. */
    static final List<ChainColumn> VALUES = List.of(BID, ASK, PRICE, LAST, VOLATILITY);

    /** The columns that give a time to expiry as a number, most preferred first. */
    static final List<ChainColumn> TIMES = List.of(YEARS, DAYS, WEEKS, MONTHS);

    /** The columns of which the first serves if there are several. */
    static final List<ChainColumn> REPEATABLE =
            List.of(MONEYNESS, QUOTE_DATE, SETTLEMENT_TIME, SPOT, SPOT_BID, SPOT_ASK, POSSIBLE_SPOT);

    @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable list.
    private final List<String> names;

    ChainColumn(String names) {
        this.names = Arrays.stream(names.split(" ")).distinct().toList();
    }

    List<String> names() {
        return names;
    }

    boolean isExpiry() {
        return this == EXPIRY || TIMES.contains(this);
    }

    private static String inUnit(String units) {
        String times = "expiry expiration maturity exp tenor term time timetoexpiry timetoexpiration timetomaturity"
                + " ttm tte texp tau t";
        return joined(times, units) + " " + joined(joined(times, "in"), units) + " "
                + joined(units, "toexpiry toexpiration tomaturity toexp");
    }

    private static String ofUnderlying(String fields) {
        return joined(
                "underlying underlier underlyingstock activeunderlying undrlyg undl und ul stock index spot share asset",
                fields);
    }

    private static String volatilityOf(String sides) {
        String names = "impliedvolatility impliedvol iv ivol volatility vol";
        return joined(sides, names) + " " + joined(names, sides);
    }

    /** Each of some words, followed by each of some others. */
    private static String joined(String firsts, String seconds) {
        return Arrays.stream(firsts.split(" "))
                .flatMap(first -> Arrays.stream(seconds.split(" ")).map(first::concat))
                .collect(Collectors.joining(" "));
    }
}
