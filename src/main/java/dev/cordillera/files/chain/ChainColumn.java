package dev.cordillera.files.chain;

import java.util.List;

/** The kinds of column in a chain file, each with its accepted header names in lower case, most preferred first. */
enum ChainColumn {
    EXPIRY("expirydate expirationdate expiry expiration expdate expiredate exdate maturitydate maturity expires exp"
            + " verfall verfallstag echeance"),
    YEARS("expiryyears maturityyears yearstoexpiry yearstomaturity timetoexpiryyears years"),
    DAYS("expirydays maturitydays daystoexpiry daystoexpiration daystomaturity dte days"),
    STRIKE("strike strikeprice exerciseprice strikes k basispreis"),
    TYPE("optiontype callput putcall callorput putorcall cpflag cp pc right type typ opttype side kind"),
    SYMBOL("contractsymbol optionsymbol contractname occsymbol contract option symbol"),
    ROOT("root optionroot rootsymbol tradingclass"),
    UNDERLYING("underlyingsymbol underlying ticker"),
    SPOT("spot spotprice underlyingprice underlyinglast"),
    FORWARD("forward forwardprice fwd"),
    CURRENCY("currency ccy"),
    BID("bid bidprice bestbid bidpx bideod geld"),
    ASK("ask askprice bestask offer bestoffer offerprice askpx askeod brief"),
    PRICE("mid midprice midpoint mark price optionprice premium settlement settlementprice settle preis prix"),
    LAST("last lastprice lastsale ltp close"),
    VOLATILITY("impliedvolatility impliedvol implvolatility implvol impvol iv ivol midiv volatility sigma vol");

    /** The columns that give an option's value. A row with both a call and a put has them twice. */
    static final List<ChainColumn> VALUES = List.of(BID, ASK, PRICE, LAST, VOLATILITY);

    private final String names;

    ChainColumn(String names) {
        this.names = names;
    }

    List<String> names() {
        return List.of(names.split(" "));
    }
}
