"""Harvests a CSW catalog with OWSLib, two records at a time, and prints what it read as JSON."""

import json
import sys

from owslib.csw import CatalogueServiceWeb
from owslib.fes import BBox, PropertyIsEqualTo, PropertyIsLike, SortBy, SortProperty
from owslib.ows import ExceptionReport

ISO = "http://www.isotc211.org/2005/gmd"


def box(bounds):
    if getattr(bounds, "minx", None) is None:
        return None
    return [float(side) for side in (bounds.minx, bounds.miny, bounds.maxx, bounds.maxy)]


def from_dublin_core(record):
    return [record.identifier, record.title, record.publisher, record.subjects, box(record.bbox)]


def from_iso(record):
    about = record.identification
    keywords = [word for group in about.keywords for word in group["keywords"]]
    return [record.identifier, about.title, record.contact[0].organization, keywords, box(getattr(about, "bbox", None))]


def harvest(catalog, read, **options):
    records, position = [], 1
    while position:
        catalog.getrecords2(esn="full", startposition=position, maxrecords=2, **options)
        records += map(read, catalog.records.values())
        position = catalog.results["nextrecord"]
    return records


def refusal_of_filter(catalog):
    try:
        catalog.getrecords2(constraints=[PropertyIsLike("dc:colour", "%red%")])
    except Exception as error:  # Its class depends on OWSLib's version.
        return error.code if isinstance(error, ExceptionReport) else str(error)
    return None


def identifiers(catalog, **options):
    return [record[0] for record in harvest(catalog, from_dublin_core, **options)]


def searches(catalog, first):
    return {
        "byWords": identifiers(catalog, constraints=[PropertyIsLike("csw:AnyText", f"%{first[1].upper()}%")]),
        "byId": identifiers(catalog, constraints=[PropertyIsEqualTo("dc:identifier", first[0])]),
        "byPlace": identifiers(catalog, constraints=[BBox([-90, -180, 90, 180])]),
        "sorted": identifiers(catalog, sortby=SortBy([SortProperty("dc:identifier", "DESC")])),
    }


def main(url):
    catalog = CatalogueServiceWeb(url)
    dublin_core = harvest(catalog, from_dublin_core)
    iso = harvest(catalog, from_iso, typenames="gmd:MD_Metadata", outputschema=ISO)
    catalog.getrecordbyid([dublin_core[0][0]])
    first = [from_dublin_core(record) for record in catalog.records.values()]
    result = {"dublinCore": dublin_core, "iso": iso, "first": first, "refusal": refusal_of_filter(catalog)}
    json.dump({**result, **searches(catalog, dublin_core[0])}, sys.stdout)


main(sys.argv[1])
