"""Harvests a CSW catalog with OWSLib, two records at a time, and prints what it read as JSON."""

import json
import sys

from owslib.csw import CatalogueServiceWeb
from owslib.fes import PropertyIsLike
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
        catalog.getrecords2(constraints=[PropertyIsLike("csw:AnyText", "%park%")])
    except Exception as error:  # Its class depends on OWSLib's version.
        return error.code if isinstance(error, ExceptionReport) else str(error)
    return None


def main(url):
    catalog = CatalogueServiceWeb(url)
    dublin_core = harvest(catalog, from_dublin_core)
    iso = harvest(catalog, from_iso, typenames="gmd:MD_Metadata", outputschema=ISO)
    catalog.getrecordbyid([dublin_core[0][0]])
    first = [from_dublin_core(record) for record in catalog.records.values()]
    result = {"dublinCore": dublin_core, "iso": iso, "first": first, "refusal": refusal_of_filter(catalog)}
    json.dump(result, sys.stdout)


main(sys.argv[1])
